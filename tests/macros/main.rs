//! The macros and the tables, through the public API. Nothing here starts a process or needs
//! another crate, so it runs on any target that has `std`.

mod cases;
mod collections;
mod compact;
mod conditions;
mod constants;
mod derive;
mod derive_clashes;
mod derive_existing;
mod derive_sizes;
mod derive_spelling;
mod filter;
mod forwarding;
mod fragments;
mod hygiene;
mod keys;
mod layouts;
mod long_prefixes;
mod matcher;
mod matcher_property;
mod matcher_subjects;
mod packed;
mod papers;
mod prefixes;
mod ranges;
mod sequences;
mod shadowed_macros;
mod shared_values;
#[cfg(debug_assertions)]
mod stack;
#[cfg(feature = "unicode")]
mod unicode;
mod values;
