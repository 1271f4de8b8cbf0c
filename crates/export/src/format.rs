//! The formats, with their names and file types.

use serde::{Deserialize, Serialize};

/// A way to write an answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Format {
    #[default]
    Text,
    Json,
    Latex,
    Singular,
    Gap,
    Sage,
    Magma,
    Oscar,
    Macaulay2,
    Python,
    Fortran,
    /// The evaluation table of the secondary invariants.
    Csv,
    /// The chart of the number of invariants by degree.
    Svg,
}

impl Format {
    /// Every format, in the order to offer them in.
    pub const ALL: &[Self] = &[
        Self::Text,
        Self::Json,
        Self::Latex,
        Self::Singular,
        Self::Gap,
        Self::Sage,
        Self::Magma,
        Self::Oscar,
        Self::Macaulay2,
        Self::Python,
        Self::Fortran,
        Self::Csv,
        Self::Svg,
    ];

    const fn facts(self) -> [&'static str; 4] {
        match self {
            Self::Text => ["text", "Plain text", "txt", "text/plain"],
            Self::Json => ["json", "JSON", "json", "application/json"],
            Self::Latex => ["latex", "LaTeX", "tex", "application/x-tex"],
            Self::Singular => ["singular", "Singular", "sing", "text/plain"],
            Self::Gap => ["gap", "GAP", "g", "text/plain"],
            Self::Sage => ["sage", "Sage", "sage", "text/plain"],
            Self::Magma => ["magma", "Magma", "magma", "text/plain"],
            Self::Oscar => ["oscar", "OSCAR", "jl", "text/plain"],
            Self::Macaulay2 => ["macaulay2", "Macaulay2", "m2", "text/plain"],
            Self::Python => ["python", "Python", "py", "text/x-python"],
            Self::Fortran => ["fortran", "Fortran", "f90", "text/plain"],
            Self::Csv => ["csv", "Table (CSV)", "csv", "text/csv"],
            Self::Svg => ["svg", "Chart (SVG)", "svg", "image/svg+xml"],
        }
    }

    /// The value of `--format`.
    pub const fn name(self) -> &'static str {
        self.facts()[0]
    }

    /// The name to show people.
    pub const fn title(self) -> &'static str {
        self.facts()[1]
    }

    /// The usual extension of a file, without the dot.
    pub const fn extension(self) -> &'static str {
        self.facts()[2]
    }

    /// The media type of a download.
    pub const fn media_type(self) -> &'static str {
        self.facts()[3]
    }

    /// The format with this [`name`](Self::name), in either case.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|format| format.name().eq_ignore_ascii_case(name))
    }
}
