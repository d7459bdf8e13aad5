# Synthetic records for the illustration beside this folder.
rules: ../before
id: synthetic-class-0.1
accuracy_class: 0.1
error: 0.08
repeatability: 0.02
---
rules: ../after
id: synthetic-class-0.15
accuracy_class: 0.15
error: 0.12
repeatability: 0.04
---
rules: ../before
id: synthetic-class-0.2
accuracy_class: 0.2
error: -0.17
repeatability: 0.05
