# Synthetic. A short straight length only warns.
rules: gbt2624.6@draft
method: installation
id: short-upstream
date: 2026-08-21
pipe_diameter: 102.27
general_installation_ok: true
upstream_fitting: two-bends-in-plane
upstream_length: 2000
downstream_length: 900
joint_diameters: [102.6, 102.4, 102.7, 102.5]
pipe_sections:
- {side: upstream, distance: 300, diameters: [102.5, 102.9, 102.2, 102.6]}
- {side: upstream, distance: 1900, diameters: [102.1, 103.0, 102.4, 102.8]}
- {side: downstream, distance: 450, diameters: [102.7, 102.0, 102.5, 102.9]}
upstream_roughness: 25
downstream_roughness: 25
thermowell: true
thermowell_distance: 720
expect:
  verdict: pass
  values: {recommended_upstream_length: 2147.67}
  checks: {upstream-length: warn}
