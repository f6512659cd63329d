//! Tests of the types of keys and values, of output files, and of the manual's page on the builder.

#![cfg(feature = "cli")]

#[path = "../builder/compile.rs"]
mod compile;
#[path = "../builder/support.rs"]
#[allow(dead_code, reason = "other targets use the rest")]
mod support;

mod manual;
mod messages;
mod output;
mod ranges;
mod types;
mod without;
