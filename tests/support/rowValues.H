// SPDX-License-Identifier: GPL-3.0-or-later
//
// Rebuilds a gradient from an operator's rows, as an implicit solver would.

#pragma once

#include "globalIndex.H"
#include "gradOperator.H"
#include "testPlatform.H"

#include <numeric>

namespace Foam::taylorGauss::test
{

//- The largest difference from what the operator gives. Collective.
template<class Type>
scalar rowsMisfit(const string& entry, const volField<Type>& field)
{
    // Every rank gets all values: first the cells', then each patch's
    List<List<Field<Type>>> all(UPstream::nProcs());
    List<Field<Type>>& ours = all[UPstream::myProcNo()];
    ours.append(field.primitiveField());
    for (const fvPatchField<Type>& patch : field.boundaryField())
    {
        ours.append(
            patch.patch().coupled() ? Field<Type>(patch.patchNeighbourField())
                                    : Field<Type>(patch));
    }
    shareWithAllRanks(all);

    const gradOperator<Type> op(entry, field);
    List<gradientOf<Type>> direct(field.size());
    op.fill(direct);

    labelList cells(field.size());
    std::iota(cells.begin(), cells.end(), 0);
    const auto rows = op.rows(cells);
    const globalIndex numbering(field.size());

    scalar worst = 0;
    forAll(direct, celli)
    {
        gradientOf<Type> sum = rows[celli].constant;
        for (const gradTerm& term : rows[celli].terms)
        {
            const label rank = numbering.whichProcID(term.cell);
            const Type& value =
                all[rank][term.patch + 1]
                   [term.patch < 0 ? numbering.toLocal(rank, term.cell)
                                   : term.face];
            addOuter(
                sum, term.coefficient, Type(transform(term.transform, value)));
        }
        for (direction d = 0; d < 3; ++d)
        {
            worst =
                max(worst, mag(partial(sum, d) - partial(direct[celli], d)));
        }
    }
    return returnReduce(worst, maxOp<scalar>());
}

} // namespace Foam::taylorGauss::test
