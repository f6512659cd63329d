//! Runs other programs.

use std::process::{Child, Command, Output};
use std::time::Instant;

use wait4::{ResUse, Wait4};

/// What a run took.
#[derive(Clone, Copy)]
pub struct Cost {
    /// By the clock on the wall.
    pub seconds: f64,
    /// The peak resident size of the largest of its processes.
    pub mebibytes: f64,
}

/// Runs `command`, which must succeed.
pub fn run(command: &mut Command) -> Cost {
    let start: Instant = Instant::now();
    let usage: ResUse = (command.spawn().and_then(Child::wait4))
        .unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    assert!(usage.status.success(), "{command:?} failed");
    Cost {
        seconds: start.elapsed().as_secs_f64(),
        mebibytes: usage.rusage.maxrss as f64 / f64::from(1 << 20),
    }
}

/// What `command` prints.
pub fn printed(command: &mut Command) -> String {
    let output: Output =
        (command.output()).unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    assert!(output.status.success(), "{command:?} failed");
    String::from_utf8_lossy(&output.stdout).into_owned()
}
