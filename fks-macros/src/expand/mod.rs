//! Each macro, from its input to its output.

mod conditional;
mod constants;
mod declared;
mod filter;
mod generated;
mod included;
mod keys;
mod keywords;
mod matcher;
mod packed;
mod ranges;
mod resolved;
mod solved;
mod table;
mod values;

pub(crate) use generated::generated;
pub(crate) use included::included;
pub(crate) use keywords::keywords;
pub(crate) use matcher::matcher;
pub(crate) use resolved::resolved;
pub(crate) use table::{map, set};
