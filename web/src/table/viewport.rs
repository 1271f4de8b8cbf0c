//! Which cells of a scrolling grid are in view.
//!
//! The grid holds one sheet of the full size. Its corner cell stays at the top left, and all other
//! cells are equally large, so these two elements give every measure.

use std::ops::Range;

use web_sys::Element;

/// Cells are drawn in blocks of this many, with a block to spare on each side, so that most
/// scrolling asks the worker for nothing.
const BLOCK: usize = 3;

/// One direction of the grid, in pixels.
pub struct Axis {
    cells: usize,
    cell: f64,
    scrolled: f64,
    /// The length in view, beside the headers.
    room: f64,
}

impl Axis {
    /// The vertical and the horizontal axis.
    pub fn measure(grid: &Element, rows: usize, columns: usize) -> Option<[Self; 2]> {
        let sheet = grid.first_element_child()?.get_bounding_client_rect();
        let corner = grid.query_selector(".corner").ok()??.get_bounding_client_rect();
        let axis = |cells: usize, whole: f64, header: f64, scrolled: i32, client: i32| Self {
            cells,
            cell: ((whole - header) / cells.max(1) as f64).max(1.0),
            scrolled: scrolled.into(),
            room: f64::from(client) - header,
        };
        Some([
            axis(rows, sheet.height(), corner.height(), grid.scroll_top(), grid.client_height()),
            axis(columns, sheet.width(), corner.width(), grid.scroll_left(), grid.client_width()),
        ])
    }

    pub fn drawn(&self) -> Range<usize> {
        let block = |pixels: f64| (pixels / self.cell) as usize / BLOCK;
        let first = block(self.scrolled);
        let end = ((first + block(self.room) + 3) * BLOCK).min(self.cells);
        (first.saturating_sub(1) * BLOCK).min(end)..end
    }

    /// The number of whole cells in view.
    pub fn page(&self) -> usize {
        ((self.room / self.cell) as usize).max(1)
    }

    /// The cell at the start of the view, with the fraction of it that has been scrolled past.
    pub fn position(&self) -> f64 {
        self.scrolled / self.cell
    }

    /// The scroll offset of a [position](Self::position).
    pub fn offset(&self, position: f64) -> i32 {
        (position * self.cell) as i32
    }

    /// The nearest scroll offset that shows a whole cell.
    pub fn revealing(&self, cell: usize) -> i32 {
        let start = cell as f64 * self.cell;
        self.scrolled.max(start + self.cell - self.room + 1.0).min(start) as i32
    }
}
