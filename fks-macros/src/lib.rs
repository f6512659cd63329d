//! fks-macros
