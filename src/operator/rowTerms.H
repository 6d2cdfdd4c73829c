// SPDX-License-Identifier: GPL-3.0-or-later
//
// Writes an operator's rows out in terms of cells and boundary faces.

#pragma once

#include "assembledOperator.H"
#include "gradOperator.H"

namespace Foam::taylorGauss
{

//- Collective
template<class Type>
std::vector<gradRow<Type>>
listRows(const assembledOperator<Type>& op, const labelUList& cells);

} // namespace Foam::taylorGauss
