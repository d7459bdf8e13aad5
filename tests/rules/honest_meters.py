"""Synthetic records of honest tests under JJG 667 and JJF(冀) 117, simulated from a meter's true error."""

import math

from example_results import example

FACILITIES = ("ball-prover", "piston-prover", "volumetric", "gravimetric", "master-meter")
# The liquid, its temperature, its density at 15 °C, and roughly its expansion, compressibility and viscosity.
LIQUIDS = {
    "water": ("water", 21, 999.1, 2.2e-4, 4.6e-4, 1),
    "cold water": ("water", 6, 999.1, 3e-5, 4.9e-4, 1.5),
    "hot water": ("water", 70, 999.1, 5.8e-4, 4.5e-4, 0.4),
    "hot crude": ("crude-oil", 80, 930, 7.6e-4, 7.9e-4, 120),
    "winter gasoline": ("gasoline", -20, 700, 1.25e-3, 1.05e-3, 0.8),
    "light gasoline": ("gasoline", 30, 660, 1.5e-3, 1.95e-3, 0.35),
    "jet fuel": ("jet-fuel", 18, 800, 9.3e-4, 8.7e-4, 1.6),
    "diesel": ("fuel-oil", 24, 848, 8.4e-4, 7.6e-4, 4.2),
    "lubricant": ("other", 45, 885, 7e-4, 6.5e-4, 60),
    "bitumen": ("other", 165, 1020, 6.2e-4, 7e-4, 250),
}
WATER_DENSITY = {21: 998.0, 6: 999.9, 70: 977.8}


def figures(number, digits):
    return float(f"{number:.{digits}g}")


class Rig:
    """A displacement meter on a facility. `coarse` readings are so blunt that runs often repeat."""

    def __init__(self, dice, method, facility, liquid, flow_max=1000, pressure=0.4, coarse=False):
        self.dice, self.method, self.facility, self.coarse = dice, method, facility, coarse
        self.liquid, self.t, self.density_15, self.beta, self.kappa, self.viscosity = LIQUIDS[liquid]
        self.flow_max, self.volume, self.k = flow_max, 1.2 * flow_max, figures(40000 / flow_max, 4)
        self.is_open = facility in ("volumetric", "gravimetric")
        self.pressure = min(pressure, 1.6) if self.is_open else pressure
        self.own_properties = self.liquid == "other" or liquid == "hot water"
        self.by_register = method == "indication-error" and self.is_open

    def record(self, error=0.0, shares=(1, 0.8, 0.6, 0.4, 0.2), runs=3, **fields):
        head = example("jjg667-volumetric", points=None, cubic_expansion=None, id=None)
        head |= {"method": self.method, "facility": self.facility, "liquid": self.liquid}
        head |= {"flow_min": figures(self.flow_max / 5, 6), "flow_max": self.flow_max}
        head |= {"working_viscosity": self.viscosity, "test_viscosity": self.viscosity}
        head |= (
            {"meter_resolution": figures(self.flow_max / 1e4, 1)} if self.by_register else {"original_k_factor": self.k}
        )
        head |= {} if self.liquid in ("water", "other") else {"density_15": self.density_15}
        flows = [figures(share * self.flow_max, 6) for share in shares]
        points = [{"set_flow": flow, "runs": [self.run(flow, error) for _ in range(runs)]} for flow in flows]
        return head | self.constants() | fields | {"points": points}

    def constants(self):
        prover = {"prover_volume": self.volume, "prover_diameter": 305, "prover_wall": 9.5, "prover_modulus": 206000}
        return {
            "ball-prover": prover | {"cubic_expansion": 3.3e-5},
            "piston-prover": prover | {"linear_expansion": 1.1e-5, "rod_expansion": 1.4e-6},
            "volumetric": {"cubic_expansion": 5e-5},
            "gravimetric": {},
            "master-meter": {"master_k_factor": 2 * self.k},
        }[self.facility]

    def read(self, true, scatter, decimals):
        return round(self.dice.gauss(true, scatter), decimals - self.coarse)

    def run(self, flow, error):
        t, p = self.read(self.t, 0.04, 2), 0 if self.is_open else self.read(self.pressure, 0.003, 3)
        run, volume = self.collected(t, p)
        run["meter_temperature"] = self.read(t + 0.3, 0.03, 2)
        run["meter_pressure"] = self.read(self.pressure + 0.05, 0.003, 3)
        volume *= (1 + self.beta * (run["meter_temperature"] - t)) * (1 - self.kappa * (run["meter_pressure"] - p))
        shown = volume * (1 + self.dice.gauss(error, 0.003 if self.coarse else 0.015) / 100)
        if self.by_register:
            run["meter_volume"] = figures(shown, 5)
        else:
            run["pulses"] = round(shown * self.k)
        if self.own_properties:
            run |= {"liquid_expansion": self.beta, "liquid_compressibility": self.kappa}
        duration = 60 * volume / flow
        return {"duration": round(self.dice.gauss(duration, duration / 250), 0 if self.coarse else 2)} | run

    def collected(self, t, p):
        """The facility's readings, and the volume that it holds."""
        run = {"facility_temperature": t} | ({} if self.is_open else {"facility_pressure": p})
        filled = self.volume * (1 if self.coarse and self.facility != "gravimetric" else self.dice.gauss(1, 5e-4))
        swollen = self.volume * (1 + 305 / 9.5 / 206000 * p)
        if self.facility == "ball-prover":
            ends = {"inlet_temperature": round(t + 0.1, 2), "outlet_temperature": round(t - 0.1, 2)}
            ends |= {"inlet_pressure": round(p + 0.01, 3), "outlet_pressure": round(p - 0.01, 3)}
            return ends, swollen * (1 + 3.3e-5 * (t - 20))
        if self.facility == "piston-prover":
            return run | {"rod_temperature": self.read(26, 0.1, 1)}, swollen * (1 + 2.2e-5 * (t - 20))
        if self.facility == "volumetric":
            return run | {"measure_volume": figures(filled, 6)}, filled * (1 + 5e-5 * (t - 20))
        if self.facility == "master-meter":
            return run | {"master_pulses": round(filled * 2 * self.k)}, filled
        density = round(self.density_15 * math.exp(-self.beta * (t - 15)), 1)
        density = WATER_DENSITY[self.t] if self.liquid == "water" else density
        return run | {"mass": figures(filled * (density - 1.17) / 999.85, 6), "liquid_density": density}, filled


def calibrator(dice, method, flow_max=120, error=0.0, turndown=1.5, top_pressure=2000, coarse=False, set_flows=True):
    """An orifice calibrator that reads `error` per cent high."""
    record = example(
        "jjf117-plain", method=method, id=None, flow_max=flow_max, flow_min=figures(flow_max / turndown, 3)
    )
    digits, scatter = (3, 4e-4) if coarse else (4, 2e-3)

    def run(flow):
        flow *= dice.gauss(1, 1e-3 if coarse else 0.012)
        duration = round(dice.uniform(121, 122 if coarse else 130), 0 if coarse else 2)
        shown = [flow * (1 + error / 100) * dice.gauss(1, scatter) for _ in range(6)]
        readings = {"meter_flows": [figures(each, digits) for each in shown]}
        if method == "plain":
            readings = {"differential_pressures": [round(top_pressure * (each / flow_max) ** 2) for each in shown]}
        return {"reference_volume": figures(flow * duration / 60, digits + 1), "duration": duration} | readings

    count, low = dice.randint(5, 7) if method == "plain" else 3, record["flow_min"]
    flows = [figures(low + (flow_max - low) * step / (count - 1), 4) for step in range(count)]
    record["points"] = [
        ({"set_flow": flow} if set_flows else {})
        | (run(flow) if method == "plain" else {"original_flow_factor": 1, "runs": [run(flow) for _ in range(3)]})
        for flow in flows
    ]
    if method == "smart":
        pressures = [top_pressure * step // 4 for step in range(5)]
        record["original_pressure_factor"] = 1.02
        record["pressure_points"] = [
            {"reference_pressure": each, "meter_pressure": round(dice.gauss(each * (1 + error / 100), 0.7))}
            for each in pressures
        ]
    return record
