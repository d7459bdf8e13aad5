{% extends "working.jinja" %}
{% import "markup.typ" as m with context %}
