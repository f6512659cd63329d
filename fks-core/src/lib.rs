//! fks-core
