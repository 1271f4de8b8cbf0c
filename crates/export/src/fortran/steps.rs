//! A program in Fortran: as statements if it is short, and else as tables that one loop runs.
//!
//! Statements run about three times faster, but a compiler takes a second over each thousand.

use super::{Module, statement};
use crate::ExportError;
use crate::formula::signed_sum;
use crate::output::{Output, listed};
use crate::program::{Product, Program, Slot, Step};

/// The most products in statements. A gradient has up to twice as many as the program it comes from.
const MAX_STATED: usize = 3_000;
/// The optimiser's time grows faster than the length of a procedure.
const STATEMENTS_IN_PROCEDURE: usize = 100;
/// A statement has at most 255 continuation lines.
const NUMBERS_IN_STATEMENT: usize = 2_000;

const RUN: &str = "
  ! Sum k goes to the place sums(1, k) of v, and its products end with number sums(2, k).
  pure subroutine run_table(sums, products, first, last, v)
    integer, intent(in) :: sums(2, 0:*), products(2, *), first, last
    real(dp), intent(inout) :: v(*)
    real(dp) :: total
    integer :: k, j, start
    do k = first, last
      start = sums(2, k - 1) + 1
      total = v(products(1, start))*v(products(2, start))
      do j = start + 1, sums(2, k)
        total = total + v(products(1, j))*v(products(2, j))
      end do
      v(sums(1, k)) = total
    end do
  end subroutine run_table";

impl Program {
    /// Whether it is short enough to be written as statements.
    pub(super) fn is_short(&self) -> bool {
        let products =
            |step: &Step| if let Step::Sum { terms, .. } = step { terms.len() } else { 0 };
        self.steps.iter().map(products).sum::<usize>() <= MAX_STATED
    }

    /// The stretches of steps that are one loop, or else plain sums.
    fn stretches(&self) -> impl Iterator<Item = &[Step]> {
        self.steps.chunk_by(|a, b| matches!((a, b), (Step::Sum { .. }, Step::Sum { .. })))
    }
}

impl Module<'_> {
    /// The rest of a function of `x`, and of `c` if there are weights, whose result is `values`.
    pub(super) fn body(&mut self, name: &str, program: &Program) -> Result<(), ExportError> {
        if program.is_short() {
            self.by_statements(name, program)
        } else {
            self.by_tables(name, program)
        }
    }

    pub(super) fn by_statements(
        &mut self,
        name: &str,
        program: &Program,
    ) -> Result<(), ExportError> {
        let given = if program.weights > 0 { "x, c" } else { "x" };
        let temporaries = (program.values - program.outputs).max(1);
        self.procedures.line(format_args!("    real(dp) :: t({temporaries})"))?;
        let parts = program.stretches().flat_map(|steps| steps.chunks(STATEMENTS_IN_PROCEDURE));
        for (steps, number) in parts.zip(1..) {
            if self.looped(&steps[0], ["values", "t"], program.outputs)? {
                continue;
            }
            let part = format!("{name}_part{number}");
            self.procedures.line(format_args!("    call {part}({given}, values, t)"))?;
            self.declarations.line(format_args!("  private :: {part}"))?;
            self.helpers.line(format_args!("\n  pure subroutine {part}({given}, p, t)"))?;
            self.helpers.line(format_args!(
                "    real(dp), intent(in) :: {}(*)",
                given.replace(", ", "(*), ")
            ))?;
            self.helpers.line("    real(dp), intent(inout) :: p(*), t(*)")?;
            for (target, terms) in steps.iter().flat_map(Step::sums) {
                let (target, sum) =
                    (self.slot(program, Slot::Value(target)), self.sum(program, &terms));
                statement(&mut self.helpers, &format!("{target} = {sum}"))?;
            }
            self.helpers.line(format_args!("  end subroutine {part}"))?;
        }
        Ok(())
    }

    fn slot(&mut self, program: &Program, slot: Slot) -> String {
        match slot {
            Slot::Value(value) if value < program.outputs => format!("p({})", value + 1),
            Slot::Value(value) => format!("t({})", value - program.outputs + 1),
            Slot::Variable(point) => format!("x({})", point + 1),
            Slot::Weight(member) => format!("c({})", member + 1),
            Slot::Integer(whole @ 0..) => format!("{whole}.0_dp"),
            Slot::Integer(whole) => format!("({whole}.0_dp)"),
            Slot::Constant(place) => {
                format!("({})", self.formulas.spell(&program.constants[place as usize]))
            }
        }
    }

    fn sum(&mut self, program: &Program, terms: &[Product]) -> String {
        let mut term = |&[a, b]: &Product| match b {
            Slot::Integer(whole @ (1 | -1)) => (whole < 0, self.slot(program, a)),
            Slot::Integer(whole) => {
                (whole < 0, format!("{}*{}", whole.abs(), self.slot(program, a)))
            }
            _ => (false, format!("{}*{}", self.slot(program, a), self.slot(program, b))),
        };
        // Brackets let the processor add several parts of a long sum at once.
        let parts: Vec<String> =
            terms.chunks(8).map(|part| signed_sum(part.iter().map(&mut term))).collect();
        if let [only] = &parts[..] { only.clone() } else { format!("({})", parts.join(") + (")) }
    }

    fn by_tables(&mut self, name: &str, program: &Program) -> Result<(), ExportError> {
        self.workspace(name, program)?;
        let mut done = 0;
        for steps in program.stretches() {
            if self.looped(&steps[0], ["v", "v"], 0)? {
                done += steps[0].sums().len();
            } else {
                let (first, last) = (done + 1, done + steps.len());
                self.procedures.line(format_args!(
                    "    call run_table({name}_sums, {name}_products, {first}, {last}, v)"
                ))?;
                done = last;
            }
        }
        self.procedures.line(format_args!("    values = v(:{})", program.outputs))
    }

    /// Declares the program's tables, and an array `v` with the variables, weights and constants in
    /// their places.
    pub(super) fn workspace(&mut self, name: &str, program: &Program) -> Result<(), ExportError> {
        let table = program.table();
        self.helper("run_table", RUN)?;
        if self.written.insert(format!("{name}_sums")) {
            let sums = table.sums.iter().flat_map(|&[target, end]| [target + 1, end]);
            data(
                &mut self.declarations,
                &format!("{name}_sums"),
                [0, 0].into_iter().chain(sums).collect(),
            )?;
            let products = table.products.iter().flatten().map(|place| place + 1);
            data(&mut self.declarations, &format!("{name}_products"), products.collect())?;
        }
        let [variables, weights] = [program.values, program.values + program.variables];
        let constants = (weights + program.weights) as usize;
        let size = constants + table.constants.len();
        // It can be too large for the stack.
        self.procedures
            .line(format_args!("    real(dp), allocatable :: v(:)\n    allocate(v({size}))"))?;
        self.procedures.line(format_args!("    v({}:{weights}) = x", variables + 1))?;
        if program.weights > 0 {
            self.procedures.line(format_args!("    v({}:{constants}) = c", weights + 1))?;
        }
        for (&constant, place) in table.constants.iter().zip(constants + 1..) {
            let constant = self.slot(program, constant);
            statement(&mut self.procedures, &format!("v({place}) = {constant}"))?;
        }
        Ok(())
    }
}

fn data(output: &mut Output, name: &str, numbers: Vec<u32>) -> Result<(), ExportError> {
    output.line(format_args!("  integer, private :: {name}({})", numbers.len()))?;
    for (part, before) in
        numbers.chunks(NUMBERS_IN_STATEMENT).zip((0..).step_by(NUMBERS_IN_STATEMENT))
    {
        statement(
            output,
            &format!("data {name}({}:{}) /{}/", before + 1, before + part.len(), listed(part)),
        )?;
    }
    Ok(())
}
