"""Times the exported Fortran beside that of an earlier release: `bench-fortran.py OLD NEW`.

OLD and NEW are two builds of the command line. The old one gives a module for each degree. Each
time is the least of many short runs, taken in turn, so that other work on the machine drops out.
"""

import resource
import subprocess
import sys
import tempfile
from pathlib import Path

CASES = [("CH4", 6), ("A3B2CDEF", 3)]
COMPILED_ONLY = ("A3B2CDEF", 4)

DRIVER = """
program bench
  use invariants
{uses}
  implicit none
  real(kind(1d0)) :: x(variables_count), c(basis_count), old(basis_count), new(basis_count)
  real(kind(1d0)) :: gradient(1 + variables_count), total, best(4)
  integer(selected_int_kind(18)) :: start, finish, rate
  integer :: round, way, k, done
  call random_number(x)
  call random_number(c)
  best = huge(best)
  do round = 1, 300
    do way = 1, 4
      call system_clock(start, rate)
      do k = 1, 50
        x(1) = x(1) + 1d-9
        if (way == 1) then
          done = 0
{calls}
        else if (way == 2) then
          new = basis(x)
        else if (way == 3) then
          total = dot_product(c, basis(x))
        else
          gradient = value_and_gradient(x, c)
        end if
      end do
      call system_clock(finish)
      best(way) = min(best(way), 1d6*(finish - start)/(50*rate))
    end do
  end do
  if (any(abs(new/old - 1) > 1d-4)) error stop "the values differ"
  if (abs(gradient(1)/total - 1) > 1d-4) error stop "the sums differ"
  print *, best
end program bench
"""


def compiled(folder: str, module: str, command: list[str], name: str = "invariants") -> float:
    """Exports and compiles a module, and gives the compiler's processor time."""
    export = [*command, "--format", "fortran"]
    code = subprocess.check_output(export, text=True, stderr=subprocess.DEVNULL)
    Path(folder, f"{module}.f90").write_text(code.replace("module invariants", f"module {name}"))
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(["gfortran", "-O2", "-c", f"{module}.f90"], cwd=folder, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def compare(old: str, new: str, molecule: str, top: int) -> None:
    degrees = range(top + 1)
    with tempfile.TemporaryDirectory() as folder:
        before = sum(
            compiled(folder, f"d{d}", [old, "basis", molecule, "--in-degree", str(d)], f"d{d}")
            for d in degrees
        )
        command = [new, "basis", molecule, "--max-degree", str(top), "--gradient"]
        now = compiled(folder, "new", command)
        uses = (f"  use d{d}, only: b{d} => basis, n{d} => basis_count" for d in degrees)
        calls = (f"old(done + 1:done + n{d}) = b{d}(x)\ndone = done + n{d}" for d in degrees)
        driver = DRIVER.format(uses="\n".join(uses), calls="\n".join(calls))
        Path(folder, "bench.f90").write_text(driver)
        objects = [f"d{d}.o" for d in degrees]
        subprocess.run(["gfortran", "-O2", "bench.f90", "new.o", *objects], cwd=folder, check=True)
        times = subprocess.check_output([f"{folder}/a.out"]).split()
    slow, fast, value, gradient = map(float, times)
    print(
        f"{molecule} to degree {top}: {slow:.2f} µs before and {fast:.2f} µs now, "
        f"{slow / fast:.1f} times faster; value and gradient {gradient:.2f} µs, which is "
        f"{gradient / value:.1f} times the value and {gradient / fast:.1f} times the bare basis; "
        f"compiled in {before:.1f} s before and {now:.1f} s now, with the gradient",
        flush=True,
    )


def main() -> None:
    old, new = sys.argv[1:]
    for molecule, top in CASES:
        compare(old, new, molecule, top)
    molecule, top = COMPILED_ONLY
    for flags in [], ["--gradient"]:
        command = [new, "basis", molecule, "--max-degree", str(top), *flags]
        with tempfile.TemporaryDirectory() as folder:
            print(*command[2:], f"compiles in {compiled(folder, 'new', command):.1f} s")


if __name__ == "__main__":
    main()
