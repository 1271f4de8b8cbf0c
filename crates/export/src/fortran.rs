//! Fortran 2003: a module with a pure function for each family, in double precision.

mod gradient;
mod loops;
mod steps;

use rustc_hash::FxHashSet;

use crate::formula::{Speller, Syntax};
use crate::numerical::{Formulas, differentiated, is_complex, needs_program, pieces};
use crate::output::{Output, listed, wrapped};
use crate::program::Program;
use crate::{Document, ExportError, Family};

const SYNTAX: Syntax = Syntax { number: ".0_dp", ..Syntax::code("**", "1.0_dp") };

const ELEMENTARY: &str = "
  pure function elementary(degree, letters) result(total)
    integer, intent(in) :: degree
    real(dp), intent(in) :: letters(:)
    real(dp) :: total, sums(0:degree)
    integer :: k
    sums = 0
    sums(0) = 1
    do k = 1, size(letters)
      sums(1:) = sums(1:) + letters(k)*sums(:degree - 1)
    end do
    total = sums(degree)
  end function elementary";

/// The parts of the module, which grow side by side.
struct Module<'a> {
    document: &'a Document<'a>,
    formulas: Formulas<'a>,
    declarations: Output,
    procedures: Output,
    /// The private procedures, which go last.
    helpers: Output,
    /// The names of the tables and procedures that several functions may share.
    written: FxHashSet<String>,
}

pub(crate) fn write(document: &Document) -> Result<String, ExportError> {
    if document.subject.field.characteristic() != 0 {
        return Err(ExportError::Unsupported(
            "Fortran has no numbers of a finite field. Choose an algebra system, or JSON.",
        ));
    }
    let variables = (1..=document.degree()).map(|index| format!("x({index})")).collect();
    let name = |family: &Family, member: usize| format!("{}({})", family.stem, member + 1);
    let literal = |real: f64, imaginary: Option<f64>| {
        imaginary
            .map_or(format!("{real:e}_dp"), |imaginary| format!("({real:e}_dp, {imaginary:e}_dp)"))
    };
    let mut module = Module {
        document,
        formulas: Formulas::new(Speller::new(document, &SYNTAX, variables, name), literal),
        declarations: Output::default(),
        procedures: Output::default(),
        helpers: Output::default(),
        written: FxHashSet::default(),
    };
    module.count("variables", document.degree())?;
    for family in &document.families {
        module.count(family.name, family.members.len())?;
    }
    module.series()?;
    for family in &document.families {
        module.function(family)?;
    }
    if let Some(family) = differentiated(document)? {
        module.gradient(family)?;
    }
    module.finish()
}

impl Module<'_> {
    fn count(&mut self, name: &str, count: usize) -> Result<(), ExportError> {
        self.declarations.line(format_args!("  integer, parameter :: {name}_count = {count}"))
    }

    /// Adds a private procedure, unless it is there.
    fn helper(&mut self, name: &str, code: &str) -> Result<(), ExportError> {
        if self.written.insert(name.to_owned()) {
            self.declarations.line(format_args!("  private :: {name}"))?;
            self.helpers.line(code)?;
        }
        Ok(())
    }

    fn series(&mut self) -> Result<(), ExportError> {
        let Some((top, bottom)) = self.document.series_formula(&SYNTAX, "z") else {
            return Ok(());
        };
        let output = &mut self.procedures;
        output.line("\n  pure function hilbert_series(z) result(total)\n    real(dp), intent(in) :: z\n    real(dp) :: total")?;
        assign(output, "total", &top)?;
        statement(output, &format!("total = total/({bottom})"))?;
        output.line("  end function hilbert_series")
    }

    fn function(&mut self, family: &Family) -> Result<(), ExportError> {
        let (name, output) = (family.name, &mut self.procedures);
        output.line("")?;
        if let Some(heading) = &family.heading {
            output.paragraph("  ! ", heading)?;
        }
        output.line(format_args!("  pure function {name}(x) result(values)"))?;
        output.line("    real(dp), intent(in) :: x(variables_count)")?;
        output.line(format_args!("    real(dp) :: values({name}_count)"))?;
        if needs_program(self.document, family) {
            self.body(name, &Program::of(self.document, family, true)?)?;
        } else {
            let earlier = family.prerequisites();
            let earlier = || earlier.iter().map(|&place| &self.document.families[place]);
            for earlier in earlier() {
                output.line(format_args!(
                    "    real(dp) :: {}({}_count)",
                    earlier.stem, earlier.name
                ))?;
            }
            for earlier in earlier() {
                output.line(format_args!("    {} = {}(x)", earlier.stem, earlier.name))?;
            }
            for (member, index) in family.members.iter().zip(1..) {
                assign(
                    output,
                    &format!("values({index})"),
                    &self.formulas.spell(&member.definition),
                )?;
            }
        }
        self.procedures.line(format_args!("  end function {name}"))
    }

    fn finish(mut self) -> Result<String, ExportError> {
        if self.formulas.calls_elementary {
            self.procedures.line(ELEMENTARY)?;
        }
        let mut output = Output::default();
        self.document.write_preamble(&mut output, "! ")?;
        let names = self.document.subject.variables.names();
        let names = listed(names.iter().map(|name| name.escape_default()));
        output.paragraph("! ", &format!("The entries of x are, in order: {names}."))?;
        let [declarations, procedures, helpers] =
            [self.declarations, self.procedures, self.helpers].map(String::from);
        let mut code = format!("{declarations}contains\n{procedures}{helpers}");
        if is_complex(self.document) {
            code = code.replace("real(dp)", "complex(dp)");
        }
        output.line(
            "module invariants\n  implicit none\n  integer, parameter, private :: dp = kind(1.0d0)",
        )?;
        output.line(format_args!("{code}end module invariants"))?;
        Ok(output.into())
    }
}

fn statement(output: &mut Output, statement: &str) -> Result<(), ExportError> {
    output.line(format_args!("    {}", wrapped(statement, " &\n      ")))
}

fn assign(output: &mut Output, name: &str, value: &str) -> Result<(), ExportError> {
    pieces(value).enumerate().try_for_each(|(index, piece)| match index {
        0 => statement(output, &format!("{name} = {piece}")),
        _ => statement(output, &format!("{name} = {name} {piece}")),
    })
}
