//! The parts of an answer, from its headline down to each invariant.

mod chart;
mod claim;
mod decomposition;
mod expansion;
mod gate;
mod invariant_list;
mod orbit_sum_line;
mod primaries;
mod series;
mod status;

pub use chart::DegreeChart;
pub use claim::{claim, partial_badge};
pub use decomposition::{Decomposition, invariant_ring};
pub use invariant_list::{InvariantList, Jump, product};
pub use orbit_sum_line::OrbitSumLine;
pub use primaries::{Primaries, primary};
pub use series::HilbertSeries;
pub use status::RunStatus;
