//! Links Squads v4, unchanged, with the routines of the shim.

use frs_shim as _;
use squads_multisig_program as _;
