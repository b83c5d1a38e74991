"""Where the Register's Part II differs from the IACS standard: short ships, navigation areas and bow flare."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from rulecore.citations import Clause
from rulecore.errors import NeedsInput, OutOfScope
from rulecore.girder.iacs import Bending, Iacs
from rulecore.girder.ship import NavigationArea as Area
from rulecore.girder.working import at_least

WAVE_FACTOR = Clause("The Register's Rules Part II", "undated", "1.3.1.4")
WAVE_MOMENT = replace(WAVE_FACTOR, number="1.4.4.1")
WAVE_SHEAR = replace(WAVE_FACTOR, number="1.4.4.2")
RESTRICTED = replace(WAVE_FACTOR, number="1.4.4.3, Table 1.4.4.3")
FLARE = replace(WAVE_FACTOR, number="1.4.4.4")
MODULUS = replace(WAVE_FACTOR, number="1.4.5.2-4")
MINIMUM = replace(WAVE_FACTOR, number="1.4.5.7")
INERTIA = replace(WAVE_FACTOR, number="1.4.5.9")
MATERIAL = replace(WAVE_FACTOR, number="1.1.4.3")
# In our copy the brackets of these formulas, and the headings of Table 1.1.1.1, are lost.
PSI_AND_NU = replace(WAVE_FACTOR, number="1.4.4.3-1 and -2", confirmed=False)
RESTRICTED_INERTIA = replace(WAVE_FACTOR, number="1.4.5.9-2, Table 1.1.1.1", confirmed=False)


@dataclass(frozen=True)
class _Row:
    """phi is `base` − `slope` x L / 100, and at most 1."""

    base: float
    slope: float
    length_to_depth: float
    breadth_to_depth: float
    least_length_m: float = 60
    has_flare_moment: bool = True


_ROWS: dict[str, _Row] = {
    Area.UNRESTRICTED: _Row(1, 0, 18, 2.5, 65),
    Area.R1: _Row(1.1, 0.23, 19, 2.5, 65),
    Area.R2: _Row(1.0, 0.25, 20, 3, 65),
    Area.R2_S: _Row(0.94, 0.26, 21, 3),
    # The table of proportions has no column for this area, so it takes those of the next wider one.
    Area.R2_S_4_5: _Row(0.92, 0.29, 21, 3),
    Area.B_R3_S: _Row(0.71, 0.22, 22, 3, has_flare_moment=False),
    Area.R3_S: _Row(0.71, 0.22, 22, 3, has_flare_moment=False),
    Area.R3: _Row(0.60, 0.20, 23, 4, has_flare_moment=False),
}
# With an assigned wave height, phi runs from this row at this height to the R2-S row at 6 m.
_BY_WAVE_HEIGHT: dict[str, tuple[str, float]] = {Area.R2_S: (Area.R2_S_4_5, 4.5), Area.B_R3_S: (Area.R3_S, 3.5)}


class RsPartII(Iacs):
    title = "The Register's Rules"
    coefficient_clause = WAVE_FACTOR
    moment_clause = WAVE_MOMENT
    shear_clause = WAVE_SHEAR
    modulus_clause = MODULUS
    minimum_clause = MINIMUM
    inertia_clause = INERTIA
    material_clause = MATERIAL
    restricted_areas = tuple(area for area in _ROWS if area != Area.UNRESTRICTED)
    covers_whole_length = True

    @property
    def _row(self) -> _Row:
        return _ROWS[self.ship.area]

    @property
    def _is_restricted(self) -> bool:
        return self.ship.area != Area.UNRESTRICTED

    def check_form(self) -> None:
        row, most_m, deep = self._row, 150 if self._is_restricted else 350, self.length_m / self.depth_m
        scope = f"a rule length from {row.least_length_m:g} to {most_m} m in this navigation area"
        self.require(row.least_length_m <= self.length_m <= most_m, scope, self.length_m)
        self.require_slender(row.breadth_to_depth)
        self.require(at_least(row.length_to_depth, deep), f"an L/D up to {row.length_to_depth:g}", deep)

    def check_loads(self) -> None:
        if self.ship.ship_type == "container_ship":
            raise OutOfScope("The Register's further rules for ships with large deck openings are not implemented.")
        self.require_block(0.6)
        most_kn = (2.2 - 0.25 * max(self.length_m - 100, 0) / 100) * math.sqrt(self.length_m)
        self.require(at_least(most_kn, self._speed_kn), f"a speed up to {most_kn:.1f} knots here", self._speed_kn)

    @cached_property
    def _speed_kn(self) -> float:
        return self.option("V", "speed_kn", "knots")

    def wave_coefficient(self) -> tuple[str, float]:
        return ("0.0856 × L", 0.0856 * self.length_m) if self.length_m <= 90 else super().wave_coefficient()

    def shear_peaks(self) -> tuple[float, float]:
        f0 = self.add("f0", "Cb / (Cb + 0.7)", self.cb / (self.cb + 0.7), "", WAVE_SHEAR)
        return (
            self.add("F1_aft", "1.59 × f0", 1.59 * f0, "", WAVE_SHEAR),
            self.add("F2_forward", "1.73 × f0", 1.73 * f0, "", WAVE_SHEAR),
        )

    def _row_phi(self, symbol: str, area: str) -> float:
        row = _ROWS[area]
        phi = min(1, row.base - row.slope * self.length_m / 100)
        return self.add(symbol, f"min(1, {row.base:g} − {row.slope:g} × L / 100)", phi, "", RESTRICTED)

    @cached_property
    def _phi(self) -> float:
        if self.ship.wave_height_m is None or self.ship.area not in _BY_WAVE_HEIGHT:
            return self._row_phi("phi", self.ship.area)
        area, low_m = _BY_WAVE_HEIGHT[self.ship.area]
        if (height_m := self.option("h", "wave_height_m", "m")) < low_m:
            raise OutOfScope(f"In this navigation area the assigned wave height runs from {low_m:g} to 6 m.")
        low, high = self._row_phi("phi_low", area), self._row_phi("phi_high", Area.R2_S)
        formula = f"phi_low + (phi_high − phi_low) × (h − {low_m:g}) / {6 - low_m:g}"
        return self.add("phi", formula, low + (high - low) * (height_m - low_m) / (6 - low_m), "", RESTRICTED)

    @cached_property
    def _psi_nu(self) -> float:
        """The product of the two factors: as entered from the approved calculation, or else from the hull's form."""
        if self.ship.psi is not None or self.ship.nu is not None:
            return self.option("psi", "psi") * self.option("nu", "nu")
        length_m, phi, clause = self.length_m, self._phi, PSI_AND_NU
        fullness = self.option("Cw", "waterplane_coefficient")
        k = self.material_factor("hull", self.option("ReH", "hull_yield_mpa", "N/mm²"))
        depth_m = self.add("D1", "D + h_k", self.depth_m + self.option("h_k", "coaming_height_m", "m"), "m", clause)
        rho = self.add("rho", *self._bow_factor(fullness), "", clause)
        waves = 2.5 / phi**0.3 + 1.5 * (length_m / 100) ** (2 / 3)
        self.add("f1", "2.5 / phi^0.3 + 1.5 × (L / 100)^(2/3)", waves, "", clause)
        f = (length_m * self._speed_kn / (430 * depth_m * k * phi) * waves) ** 1.5 * (length_m / 100) ** 0.75
        self.add("f", "(L × V / (430 × D1 × k_hull × phi) × f1)^1.5 × (L / 100)^0.75", f, "", clause)
        delta = 0.045 * (fullness - 0.25) ** 2 * length_m / (20 * depth_m * phi * k) * length_m / 100
        self.add("Delta", "0.045 × (Cw − 0.25)² × L / (20 × D1 × phi × k_hull) × L / 100", delta, "", clause)
        psi = self.add("psi", "1 + rho × f / 100", 1 + rho * f / 100, "", clause)
        return psi * self.add("nu", "1 / (1 + Delta)", 1 / (1 + delta), "", clause)

    def _bow_factor(self, fullness: float) -> tuple[str, float]:
        if self.ship.bow == "bulbous":
            return "max(Cw² × (1 + Cw²), 1)", max(fullness**2 * (1 + fullness**2), 1)
        if self.ship.bow != "plain":
            raise NeedsInput("Say whether the ship has a bulbous bow, or enter psi and nu.")
        sine = math.sin(math.radians(self.option("beta", "frame_angle_deg", "°")))
        return "max(Cw² × (0.5 + 2.5 × sin beta), Cw)", max(fullness**2 * (0.5 + 2.5 * sine), fullness)

    def area_factor(self) -> float | None:
        if not self._is_restricted:
            return None
        return self.add("f_area", "phi × psi × nu", self._phi * self._psi_nu, "", RESTRICTED)

    def flare_moment_knm(self, at: float) -> float:
        length_m = self.length_m
        if not (100 < length_m < 200 and self._row.has_flare_moment) or (q := self.flare(FLARE)) <= 0.1:
            return 0.0
        c1 = min((length_m - 100) / 30, 1, (200 - length_m) / 30)
        self.add("c1", "min((L − 100) / 30, 1, (200 − L) / 30)", c1, "", FLARE)
        c2 = self.add("c2", "min(5 × q − 0.5, q + 0.7, 1.1)", min(5 * q - 0.5, q + 0.7, 1.1), "", FLARE)
        k_f = min(23, 7 * (1 + 1.25 * self._speed_kn / length_m) * c1 * c2)
        self.add("k_F", "min(23, 7 × (1 + 1.25 × V / L) × c1 × c2)", k_f, "", FLARE)
        alpha = self.along("alpha_F", at, ((0, 0), (0.15, 0.1), (0.45, 1), (0.75, 1), (1, 0)), FLARE)
        formula = "−k_F × C × L² × B × (Cb + 0.7) × alpha_F / 1000"
        moment_knm = -k_f * self.c * length_m**2 * self.breadth_m * (self.cb + 0.7) * alpha / 1000
        if self._is_restricted:
            formula, moment_knm = f"{formula} × phi", moment_knm * self._phi
        return self.add("M_F", formula, moment_knm, "kN·m", FLARE)

    def bendings(self, at: float) -> list[Bending]:
        """The factor of 1.4.5.3 falls on the wave cases, and not on the case with the flare."""
        hog, sag = super().bendings(at)
        factor = self.option("K", "reversal_factor")
        cases = [replace(hog, factor=factor), replace(sag, factor=factor)]
        if flare_knm := self.flare_moment_knm(at):
            total_knm = self.add("Mw_sag_total", "Mw_sag + M_F", sag.wave_knm + flare_knm, "kN·m", MODULUS)
            cases.append(Bending("flare", False, "Mw_sag_total", total_knm, MODULUS))
        return cases

    def minimum_modulus(self, where: str, k: float) -> tuple[str, float]:
        formula, modulus_cm3 = super().minimum_modulus(where, k)
        if not self._is_restricted:
            return formula, modulus_cm3
        return f"{formula} × phi × max(1, 0.95 × psi × nu)", modulus_cm3 * self._phi * max(1, 0.95 * self._psi_nu)

    def inertia(self, k: float, moment_knm: float | None) -> tuple[str, float] | None:
        unrestricted = super().inertia(k, moment_knm)
        if not (unrestricted and self._is_restricted):
            return unrestricted
        most = self._row.length_to_depth
        formula = f"phi × max(k_deck, k_bottom) × 18 / {most:g}"
        factor = self.add("phi0", formula, self._phi * k * 18 / most, "", RESTRICTED_INERTIA)
        return f"{unrestricted[0]} × phi0", unrestricted[1] * factor
