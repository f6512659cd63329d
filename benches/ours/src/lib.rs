//! The tables of fks, and loops in the same crate as they. `build.rs` writes them.

use harness::loops::{Contender, NumberContender};
use harness::{contender, number_contender};

/// A second copy of each table, in another module than its loops.
mod distant {
    include!(concat!(env!("OUT_DIR"), "/distant.rs"));
}

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
include!(concat!(env!("OUT_DIR"), "/each_map.rs"));
