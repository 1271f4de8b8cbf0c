"""Exported Python and Fortran, against exact arithmetic, symmetry and finite differences."""

import subprocess
import tempfile
from fractions import Fraction
from pathlib import Path

import numpy as np
from support import assert_close, exact, export, load, orbits

RANGE = 2.0
STEP = 1e-5
random = np.random.default_rng(16)

# Each with a permutation of the atoms that is a symmetry, if it is a molecule. Between them they
# have formulas, statements, loops and tables, with subtraction and without, and a stabiliser chain.
CASES = [
    (["basis", "water", "--max-degree", "3"], [1, 0, 2]),
    (["basis", "CH4", "--max-degree", "6", "--distances", "columns"], [0, 2, 3, 4, 1]),
    (["basis", "molecule 3 2 1 1 1 1", "--max-degree", "3"], [1, 2, 0, 4, 3, 5, 6, 7, 8]),
    (["basis", "molecule 3 3 2 1 1 1", "--max-degree", "3"], [1, 2, 0, 3, 5, 4, 7, 6, 8, 9, 10]),
    (["basis", "cluster(H2O,3)", "--max-degree", "3", "--purify"], [4, 3, 5, 6, 7, 8, 0, 1, 2]),
    (["basis", "benzene", "--max-degree", "2"], [1, 0, 2, 3, 4, 5, 7, 8, 9, 10, 11, 6]),
    (["fundamental", "A3B"], [2, 0, 1, 3]),
    (["fundamental", "A7"], None),
    (["basis", "C7", "--in-degree", "8"], None),
]

DRIVER = """
program check
  use invariants
  implicit none
  real(kind(1d0)) :: x(variables_count), c(FAMILY_count)
  DECLARATIONS
  read *, x, c
  print *, FAMILY(x), value_and_gradient(x, c)
  STATEMENTS
end program check
"""
DECLARATIONS = """real(kind(1d0)) :: xyz(3, atoms_count), energy, forces(3, atoms_count)
  real(kind(1d0)) :: values(FAMILY_count), derivatives(3, atoms_count, FAMILY_count)"""
STATEMENTS = """read *, xyz
  call energy_and_forces(xyz, c, 2d0, energy, forces)
  call values_and_derivatives(xyz, 2d0, values, derivatives)
  print *, morse(xyz, 2d0), energy, forces, values, derivatives"""


def fortran(arguments, *inputs):
    """All that the driver prints, as one array."""
    parts = (DECLARATIONS, STATEMENTS) if len(inputs) > 2 else ("", "")
    driver = DRIVER.replace("DECLARATIONS", parts[0]).replace("STATEMENTS", parts[1])
    lines = [np.concatenate(inputs[:2]), *inputs[2:]]
    given = "\n".join(" ".join(map(repr, line.ravel().tolist())) for line in lines) + "\n"
    with tempfile.TemporaryDirectory() as folder:
        source = export(arguments, "fortran") + driver.replace("FAMILY", arguments[0])
        Path(folder, "check.f90").write_text(source)
        flags = ["-std=f2003", "-fcheck=all", "-finit-real=nan"]
        subprocess.run(["gfortran", *flags, "check.f90"], cwd=folder, check=True)
        printed = subprocess.check_output([f"{folder}/a.out"], input=given, text=True)
    return np.array(printed.split(), dtype=float)


def check_geometry(module, family, xyz, c, symmetry):
    """Gives what the Fortran driver must print for these coordinates."""
    energy, forces = module.energy_and_forces(xyz, c, RANGE)
    values, derivatives = map(np.array, module.values_and_derivatives(xyz, RANGE))
    variables = [np.exp(-np.linalg.norm(xyz[i] - xyz[j]) / RANGE) for i, j in module.PAIRS]
    assert_close(module.morse(xyz, RANGE), variables, 1e-14, "Morse variables")
    assert_close(values, family(variables), 1e-13, "values from coordinates")
    assert_close(forces, -np.tensordot(c, derivatives, 1), 1e-11, "forces from derivatives")

    # All the displaced geometries go through as one batch.
    steps = STEP * np.eye(xyz.size).reshape(*xyz.shape, -1)
    ahead, behind = (family(module.morse(xyz[..., None] + s, RANGE)) for s in (steps, -steps))
    slopes = (np.array(ahead) - np.array(behind)).reshape(derivatives.shape) / (2 * STEP)
    assert_close(derivatives, slopes, 1e-7, "finite differences")

    rotation = np.linalg.qr(random.normal(size=(3, 3)))[0]
    moved = module.energy_and_forces(xyz[symmetry] @ rotation + random.normal(size=3), c, RANGE)
    assert_close(moved[0], energy, 1e-10, "energy of moved atoms")
    assert_close(moved[1], np.array(forces)[symmetry] @ rotation, 1e-10, "forces on moved atoms")
    return [variables, [energy], forces, values, derivatives]


def check(arguments, symmetry):
    module, orbit_list = load(arguments), orbits(arguments)
    family = getattr(module, arguments[0])
    # The variables spread as those of distances from 2 to 8 do.
    x = np.exp(-random.uniform(2, 8, len(module.VARIABLES)) / RANGE)
    c = random.normal(size=len(orbit_list))
    values, gradient = exact(orbit_list, x, c)
    assert np.abs(family(x) / values - 1).max() < 1e-13, "each value in Python"
    value, found = module.value_and_gradient(x, c)
    assert_close([value, *found], [c @ values, *gradient], 1e-12, "gradient in Python")

    expected, inputs = [values, [c @ values, *gradient]], [x, c]
    if symmetry:
        inputs.append(1.5 * random.normal(size=(len(symmetry), 3)))
        expected += check_geometry(module, family, inputs[2], c, symmetry)
    printed = fortran(arguments, *inputs)
    assert np.abs(printed[: len(values)] / values - 1).max() < 1e-10, "each value in Fortran"
    assert len(printed) == sum(map(np.size, expected))
    for number, part in enumerate(expected):
        found, printed = np.split(printed, [np.size(part)])
        assert_close(found, np.ravel(part), 1e-10, f"part {number} in Fortran")


def check_kinds_of_number():
    """The constant 1 has the batch's shape, integer arrays do not overflow, and the rest is exact."""
    for degree in (3, 9):
        basis = load(["basis", "(1,2,3)", "--max-degree", str(degree)]).basis
        whole = basis([10**7, 2, 3])
        assert all(type(value) is int for value in whole) and 10**21 + 35 in whole
        assert basis([Fraction(1, 2), 1, 1])[:2] == [1, Fraction(5, 2)]
        batch = np.array(basis(np.array([[10**7] * 5, [2] * 5, [3] * 5])))
        assert batch.shape == (len(whole), 5)
        assert np.abs(batch[:, 4] / np.array(whole, dtype=float) - 1).max() < 1e-14
        try:
            basis(np.ones((5, 3)))
        except ValueError as error:
            assert "first axis" in str(error)
        else:
            raise AssertionError("a batch on the first axis was taken for a point")


def check_other_families():
    """Secondary invariants are products, and primary ones are elementary symmetric polynomials."""
    for arguments, name in (["secondaries", "C5"], "secondaries"), (["series", "S6"], "primaries"):
        module = load(arguments)
        family, x = getattr(module, name), random.uniform(0.5, 1.5, len(module.VARIABLES))
        c = random.normal(size=len(family(x)))
        # A complex step is a finite difference without cancellation.
        slopes = c @ np.array(family(x[:, None] + 1e-30j * np.eye(len(x)))).imag / 1e-30
        value, gradient = module.value_and_gradient(x, c)
        assert_close([value, *gradient], [c @ family(x), *slopes], 1e-12, name)


class Counted:
    """A number that counts the arithmetic done with it. Multiplying by the constant 1 is free."""

    operations = 0

    def __add__(self, other):
        Counted.operations += 1
        return Counted()

    def __mul__(self, other):
        return other if self is ONE else self if other is ONE else self + other

    def __pow__(self, exponent):
        assert exponent == 0
        return ONE


ONE = Counted()


def check_cost_of_gradient(arguments):
    """The value and the whole gradient take at most four times the arithmetic of the basis."""
    module = load(arguments)
    x = [Counted() for _ in module.VARIABLES]
    Counted.operations = 0
    c = [Counted() for _ in module.basis(x)]
    basis, Counted.operations = Counted.operations, 0
    module.value_and_gradient(x, c)
    print(f"{arguments[1]}: {Counted.operations / basis:.2f} evaluations")
    assert basis < Counted.operations <= 4 * basis


for case in CASES[1:3]:
    check_cost_of_gradient(case[0])
for case in CASES:
    print(case[0], flush=True)
    check(*case)
check_kinds_of_number()
check_other_families()
print("checked")
