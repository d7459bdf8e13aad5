# Synthetic. An in-service check needs the inspections only.
rules: jjg640@2016
method: indication-error
id: jjg640-error-in-service
date: 2026-07-02
stage: in-service
documents_ok: true
markings_ok: true
appearance_ok: true
