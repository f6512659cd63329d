//! Tests of the builder and the command. Generated code is run in `../consumer`.

#![cfg(feature = "cli")]

mod build_script;
mod builder;
mod command;
mod explain;
mod fixtures;
mod output;
mod standalone;
mod support;
mod values;
