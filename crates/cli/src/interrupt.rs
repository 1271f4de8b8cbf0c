//! Ctrl-C, or a scheduler's request to end, stops a run so that its finished degrees are written.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Once, OnceLock};
use std::time::{Duration, Instant};

pub(crate) const STATUS: u8 = 130;

/// Tools such as `timeout` send their signal twice at once; a person who insists takes longer.
const ECHO: Duration = Duration::from_millis(500);

static REQUESTED: OnceLock<Instant> = OnceLock::new();
static DEFERRED: AtomicBool = AtomicBool::new(false);

pub(crate) fn is_requested() -> bool {
    REQUESTED.get().is_some()
}

/// Runs `work`, which must look at [`is_requested`]. Outside it a signal ends the program at once.
pub(crate) fn deferring<T>(work: impl FnOnce() -> T) -> T {
    static HANDLER: Once = Once::new();
    DEFERRED.store(true, Ordering::SeqCst);
    // If the handler cannot be set, a signal ends the program as it would any other.
    HANDLER.call_once(|| drop(ctrlc::set_handler(on_signal)));
    let result = work();
    DEFERRED.store(false, Ordering::SeqCst);
    result
}

fn on_signal() {
    match REQUESTED.get() {
        Some(first) if first.elapsed() < ECHO => {}
        None if DEFERRED.load(Ordering::SeqCst) => drop(REQUESTED.set(Instant::now())),
        _ => std::process::exit(STATUS.into()),
    }
}
