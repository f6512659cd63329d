//! fks-build
