//! fks
