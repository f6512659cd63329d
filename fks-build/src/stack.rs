//! Room for a library's recursion, where a main thread may have a stack of only 1 MiB.

use std::thread;

use crate::limits;

/// Unoptimised, `syn` takes tens of kilobytes of stack for each level of nesting.
const STACK_BYTES: usize = limits::NESTING * 256 * 1024;

/// Runs a parser's `work` on a thread of its own. `Err` says why that gave no result.
pub(crate) fn on_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> Result<T, String> {
    thread::scope(|scope| {
        thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn_scoped(scope, work)
            .map_err(|error| format!("cannot start a thread for the parser: {error}"))?
            .join()
            .map_err(|_| "the parser failed on this text; simplify it".to_owned())
    })
}
