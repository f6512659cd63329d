//! Tests of the builder and the command. Generated code is run in `tests/crates/build_script`.

#![cfg(feature = "cli")]

mod advice;
mod build_script;
mod builder;
mod command;
mod compile;
mod conditions;
mod doubts;
mod explain;
mod filter;
mod fixtures;
mod guesses;
mod hints;
mod items;
mod key_types;
mod output;
mod packed;
mod selecting;
mod standalone;
mod standalone_text;
mod support;
mod trees;
mod tuple_keys;
mod typed_values;
mod values;
mod watching;
