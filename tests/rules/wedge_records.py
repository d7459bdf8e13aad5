"""Synthetic records of wedge meters such as honest people would write, drawn from a seed."""

import math

from example_results import example

HEAD = {"rules": "gbt2624.6@draft", "id": "synthetic", "date": "2026-08-21"}
SCOPE = {"single_phase": True, "subsonic": True, "steady_flow": True}
# Rough handbook figures: °C, kg/m3, Pa s, and for a gas kPa and the isentropic exponent.
FLUIDS = {
    "water": (20, 998.2, 1.002e-3),
    "feed water": (320, 680, 8.1e-5),
    "brine": (-20, 1250, 8e-3),
    "ore slurry": (35, 2600, 0.04),
    "heavy oil": (40, 975, 2.5),
    "bitumen": (110, 990, 12),
    "molten salt": (560, 1735, 1.2e-3),
    "propane": (20, 500, 1e-4),
    "liquid carbon dioxide": (20, 773, 6.6e-5),
    "liquefied natural gas": (-162, 425, 1.2e-4),
    "liquid nitrogen": (-196, 807, 1.6e-4),
    "liquid hydrogen": (-253, 71, 1.35e-5),
    "liquid helium": (-269, 125, 3.2e-6),
    "air": (20, 1.204, 1.81e-5, 101.3, 1.4),
    "flue gas": (900, 0.3, 4.6e-5, 100, 1.3),
    "vacuum steam": (46, 0.068, 1.05e-5, 10, 1.32),
    "saturated steam": (180, 5.15, 1.5e-5, 1000, 1.13),
    "supercritical steam": (600, 70.7, 3.45e-5, 25000, 1.29),
    "hydrogen": (20, 0.0838, 8.8e-6, 101.3, 1.41),
    "hydrogen at 70 MPa": (15, 40.2, 1.1e-5, 70000, 2.05),
    "hydrogen boil-off": (-250, 1.2, 1.1e-6, 105, 1.65),
    "cold compressed hydrogen": (-237, 81.5, 1.8e-5, 30000, 8.1),
    "helium boil-off": (-268.5, 13.4, 1.3e-6, 101, 1.68),
    "helium": (20, 0.82, 1.96e-5, 500, 1.67),
    "natural gas": (10, 95, 1.45e-5, 10000, 1.5),
    "dense carbon dioxide": (35, 713, 5.8e-5, 10000, 7.5),
    "sulphur hexafluoride": (20, 32, 1.5e-5, 500, 1.04),
    "butane": (60, 14, 8.3e-6, 600, 0.95),
}


def figures(number, digits):
    return float(f"{number:.{digits}g}")


def beta_of(ratio):
    angle = 2 * math.acos(1 - 2 * ratio)
    return math.sqrt((angle - math.sin(angle)) / (2 * math.pi))


def ideal_flow(fluid, diameter, ratio, differential):
    """In kg/s at C = 1, for mm and kPa."""
    _, density, _, *gas = FLUIDS[fluid]
    beta, expansibility = beta_of(ratio), 1
    if gas:
        tau, kappa = 1 - differential / gas[0], gas[1]
        power = tau ** (2 / kappa)
        work = kappa / (kappa - 1) * (1 - tau ** (1 - 1 / kappa)) / (1 - tau)
        expansibility = math.sqrt(work * power * (1 - beta**4) / (1 - beta**4 * power))
    throat = math.pi * (beta * diameter / 2000) ** 2
    return expansibility * throat * math.sqrt(2000 * differential * density / (1 - beta**4))


def state(fluid, with_temperature):
    names = ("temperature", "density", "viscosity", "upstream_pressure", "isentropic_exponent")
    return dict(list(zip(names, FLUIDS[fluid], strict=False))[not with_temperature :])


def phase(fluid):
    return "gas" if len(FLUIDS[fluid]) > 3 else "liquid"


def largest_differential(fluid):
    return min(250, 0.2 * FLUIDS[fluid][3]) if phase(fluid) == "gas" else 250


def meter(seeded):
    return seeded.choice([15.8, 26.6, 52.5, 102.27, 202.7, 590]), seeded.choice([0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7])


def flow(seeded, fluid):
    """Within the limits of use or not."""
    diameter, ratio = meter(seeded)
    span = largest_differential(fluid) * seeded.choice([0.1, 1])
    record = HEAD | SCOPE | state(fluid, seeded.random() < 0.5) | {"method": "flow", "phase": phase(fluid)}
    record |= {"pipe_diameter": diameter, "wedge_gap": round(ratio * diameter, 3), "transmitter_range": span}
    record["differential_pressure"] = figures(span * 10 ** seeded.uniform(-2, 0), 3)
    if "temperature" in record:
        record |= {"measurement_temperature": seeded.randint(-5, 40), "pipe_expansion": 1.7e-5, "gap_expansion": 1.1e-5}
    for name in ("pipe_diameter", "wedge_gap", "differential_pressure", "density"):
        record[f"{name}_uncertainty"] = seeded.choice([0, 0.02, 0.3, 4])
    return record


def calibration(seeded, fluid, curve=None, shares=None):
    """C is up to 10 % off the text's, and falls away in viscous flow. Readings may be coarse, and then repeat."""
    diameter, ratio = meter(seeded)
    _, density, viscosity, *_ = FLUIDS[fluid]
    plateau = (0.77 - 0.09 * beta_of(ratio)) * seeded.uniform(0.9, 1.1)
    shares = shares or seeded.choice(
        [[1, 0.7, 0.4, 0.25, 0.1], [1, 0.8, 0.6, 0.4, 0.2, 0.1], [0.2, 0.4, 0.6, 0.8, 1], [0.1, 0.3, 0.6, 1, 0.6, 0.1]]
    )
    digits, repeats = seeded.choice([3, 4, 4, 5, 6]), seeded.choice([2, 3, 3, 5])
    drift, noise = seeded.choice([0.0003, 0.003]), seeded.choice([0.0002, 0.001, 0.004])
    conditions, flow_field = state(fluid, seeded.random() < 0.5), seeded.choice(["mass_flow", "volume_flow"])

    def run(share):
        differential = largest_differential(fluid) * share**2 * seeded.gauss(1, 2 * drift)
        ideal = ideal_flow(fluid, diameter, ratio, differential)
        # With a laminar loss, 1/C² = 1/plateau² + 60/Re.
        laminar = 60 * math.pi * viscosity * diameter / (4000 * ideal)
        mass = ideal * plateau**2 * (math.sqrt(laminar**2 + 4 / plateau**2) - laminar) / 2 * seeded.gauss(1, noise)
        reading = figures(mass if flow_field == "mass_flow" else mass / density, digits)
        return mass, {flow_field: reading, "differential_pressure": figures(differential, digits), **conditions}

    def point(share):
        masses, runs = zip(*(run(share) for _ in range(repeats)), strict=True)
        nominal = figures(4000 * masses[0] / (math.pi * viscosity * diameter), 1)
        stated = {"facility_uncertainty": 0.2, "differential_pressure_uncertainty": round(0.04 / share**2, 2)}
        return stated | {
            "density_uncertainty": 0.05,
            "nominal_reynolds": nominal,
            "phase": phase(fluid),
            "runs": [*runs],
        }

    series = [
        {"direction": way, "points": [*map(point, shares)]} for way in ("forward", "reverse")[: seeded.randint(1, 2)]
    ]
    record = HEAD | {
        "method": "calibration",
        "conditions_attested": True,
        "uncertainty_method": "gum",
        "series": series,
    }
    record["curve"] = curve or seeded.choice(["constant", "inverse-root", "log-linear", "log-quadratic", "log-cubic"])
    return record | {"pipe_diameter": diameter, "wedge_gap": round(ratio * diameter, 3)}


def _readings(seeded, diameter):
    """They are equal, or scatter by a step or by more than the text allows."""
    decimals, scatter = seeded.choice([0, 1, 2]), seeded.choice([0, 0.0003, 0.002, 0.02])
    return lambda: [round(diameter * seeded.gauss(1, scatter), decimals) for _ in range(4)]


def geometry(seeded):
    """Any dimension may be 10 % off."""
    diameter, ratio = meter(seeded)
    readings, tap = _readings(seeded, diameter), seeded.choice([4, 6, 10, 25, 50])
    sizes = {"wedge_gap": ratio * diameter, "apex_radius": seeded.choice([0, 0.05, 1, 3])}
    sizes |= {f"{end}_length": diameter * seeded.choice([0.3, 0.5, 10]) for end in ("inlet", "outlet")}
    sizes |= {f"{part}_roughness": seeded.choice([0.1, 3.2, 800]) for part in ("pipe", "wedge")}
    for side in ("upstream", "downstream"):
        sizes |= {f"{side}_angle": 135, f"{side}_tap_distance": diameter, f"{side}_tap_diameter": tap}
        sizes |= {f"{side}_tap_angle": 90, f"{side}_tap_edge_radius": seeded.choice([0, 0.05, tap / 5])}
    sizes = {name: round(size * seeded.choice([0.9, 1, 1, 1.1]), 2) for name, size in sizes.items()}
    sizes |= {"inlet_diameters": readings(), "pipe_sections": [{"diameters": readings()} for _ in range(3)]}
    sizes |= {"wedge_angles": [seeded.choice([60, 81, 90, 99])] * 3, "tapping": "wall" if tap < 25 else "large-bore"}
    return example("wedge-geometry", **sizes)


def installation(seeded):
    diameter, _ = meter(seeded)
    readings = _readings(seeded, diameter * seeded.choice([0.9, 1, 1, 1.1]))
    places = [("upstream", 0), ("upstream", 2), ("upstream", 30), ("downstream", 2), ("downstream", 6)]
    sections = [{"side": side, "distance": round(x * diameter), "diameters": readings()} for side, x in places]
    sizes = {"pipe_diameter": diameter, "joint_diameters": readings(), "pipe_sections": sections}
    for side in ("upstream", "downstream"):
        sizes |= {f"{side}_length": round(diameter * seeded.choice([0.5, 3, 25, 1000]))}
        sizes |= {f"{side}_roughness": seeded.choice([0.4, 25, 3000])}
    return example("wedge-installation", thermowell_distance=round(diameter * seeded.choice([1, 5, 30])), **sizes)


def partial(seeded, node):
    """With about a tenth of its figures left out."""
    if isinstance(node, list):
        return [partial(seeded, each) for each in node]
    if not isinstance(node, dict):
        return node
    kept = (name for name, each in node.items() if type(each) not in (int, float) or seeded.random() > 0.1)
    return {name: partial(seeded, node[name]) for name in kept}
