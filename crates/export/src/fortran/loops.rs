//! The steps that are loops. Each length of vector has its own subroutine, so that the vector stays
//! in registers.

use super::{Module, statement};
use crate::ExportError;
use crate::output::listed;
use crate::program::{MAX_ROWS, Step};

const OUTER: &str = "
  ! For each row, the places of p after rows(1, k) get p(rows(2, k)) times those after first.
  pure subroutine NAME(p, first, count, rows)
    real(dp), intent(inout) :: p(*)
    integer, intent(in) :: first, count, rows(2, count)
    real(dp) :: factor, vector(LENGTH)
    integer :: k, before
    vector = p(first + 1:first + LENGTH)
    do k = 1, count
      before = rows(1, k)
      factor = p(rows(2, k))";

const CONTRACTION: &str = "
  ! A matrix has the places of c after rows(1, k) as its rows. The places of t after first get its
  ! product with t(columns), and then the product of t(rows(2, :)) with it.
  pure subroutine NAME(c, t, first, columns, count, rows)
    real(dp), intent(in) :: c(*)
    real(dp), intent(inout) :: t(*)
    integer, intent(in) :: first, columns(LENGTH), count, rows(2, count)
    real(dp) :: factor, vector(LENGTH), totals(LENGTH), halves(2, MOST)
    integer :: k, before
    vector = t(columns)
    totals = 0
    do k = 1, count
      before = rows(1, k)
      factor = t(rows(2, k))";

impl Module<'_> {
    /// Calls the step if it is a loop, and says whether it is. The two arrays hold the program's
    /// outputs and its other results. The second leaves out the first `skipped` results.
    pub(super) fn looped(
        &mut self,
        step: &Step,
        [outputs, others]: [&str; 2],
        skipped: u32,
    ) -> Result<bool, ExportError> {
        let table = |rows: &[[u32; 2]], skipped: u32| {
            let numbers = rows.iter().flat_map(|&[start, factor]| [start, factor - skipped + 1]);
            format!("{}, [{}]", rows.len(), listed(numbers))
        };
        let (name, code, arguments) = match step {
            Step::Sum { .. } => return Ok(false),
            Step::Outer { first, length, rows } => (
                format!("outer{length}"),
                outer(*length as usize),
                format!("{outputs}, {first}, {}", table(rows, 0)),
            ),
            Step::Contraction { target, vector, rows } => {
                let columns = listed(vector.iter().map(|value| value - skipped + 1));
                let (first, rows) = (target - skipped, table(rows, skipped));
                (
                    format!("contraction{}", vector.len()),
                    contraction(vector.len()),
                    format!("c, {others}, {first}, [{columns}], {rows}"),
                )
            }
        };
        statement(&mut self.procedures, &format!("call {name}({arguments})"))?;
        self.helper(&name, &code.replace("NAME", &name))?;
        Ok(true)
    }
}

fn outer(length: usize) -> String {
    let mut code = OUTER.replace("LENGTH", &length.to_string());
    for k in 1..=length {
        code += &format!("\n      p(before + {k}) = factor*vector({k})");
    }
    code + "\n    end do\n  end subroutine NAME"
}

fn contraction(length: usize) -> String {
    let mut code = CONTRACTION.to_owned();
    for k in 1..=length {
        code += &format!("\n      totals({k}) = totals({k}) + factor*c(before + {k})");
    }
    // With odd and even places apart, and in a loop of their own, gfortran takes two at a time.
    code += "\n    end do\n    do k = 1, count\n      before = rows(1, k)";
    for half in 1..=2 {
        let terms = (half..=length).step_by(2).map(|k| format!("vector({k})*c(before + {k})"));
        code += &format!(
            "\n      halves({half}, k) = {}",
            Vec::from_iter(terms).join(" &\n        + ")
        );
    }
    code += "\n    end do\n    t(first + 1:first + count) = halves(1, :count) + halves(2, :count)";
    code += "\n    t(first + count + 1:first + count + LENGTH) = totals\n  end subroutine NAME";
    code.replace("LENGTH", &length.to_string()).replace("MOST", &MAX_ROWS.to_string())
}
