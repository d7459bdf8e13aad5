# Facts about each language. A folder beside this file is a language once it has a language.yaml of its own.
name: {zh: 中文, en: English}
# For the lang attribute of a page.
tag: {zh: zh-CN, en: en}
# What Windows calls the language in the name of a locale.
locale: {zh: Chinese, en: English}
workbook-font: {zh: Microsoft YaHei, en: Calibri}
semicolon: {zh: ；, en: '; '}
