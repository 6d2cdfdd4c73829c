// SPDX-License-Identifier: GPL-3.0-or-later
//
// A user's function object, which tests/cases builds against the installed
// headers alone. docs/extending.md quotes it.

#include "addToRunTimeSelectionTable.H"
#include "fvMeshFunctionObject.H"
#include "globalIndex.H"
#include "gradOperator.H"

#include <numeric>

using namespace Foam;
using namespace Foam::taylorGauss;

namespace
{

tmp<volSymmTensorField> ddx(const volSymmTensorField& stress)
{
    const gradOperator<symmTensor> op("unitNormalGauss", stress);
    return op.partials()[0];
}

//- The gradient of T, from the rows and the values of all ranks. An implicit
//  solver would put the terms with cells in its matrix instead.
vectorField fromRows(const volScalarField& T, const scalarField& allCells)
{
    const gradOperator<scalar> op("unitNormalGauss", T);
    vectorField gradient(T.size());
    label celli = 0;
    labelList cells(T.size());
    std::iota(cells.begin(), cells.end(), 0);
    for (const gradRow<scalar>& row : op.rows(cells))
    {
        vector sum = row.constant;
        for (const gradTerm& term : row.terms)
        {
            const scalar value = term.patch < 0
                                     ? allCells[term.cell]
                                     : T.boundaryField()[term.patch][term.face];
            sum += term.coefficient * transform(term.transform, value);
        }
        gradient[celli++] = sum;
    }
    op.release();
    return gradient;
}

struct useOperator : functionObjects::fvMeshFunctionObject
{
    TypeName("useOperator");
    using fvMeshFunctionObject::fvMeshFunctionObject;

    bool execute() override { return true; }

    //- openfoam.org asks for this
    virtual wordList fields() const { return {}; }

    bool write() override
    {
        const vector slope(0.6, -1.1, 0.8);
        volScalarField T(
            IOobject("T", time_.constant(), mesh_), mesh_,
            dimensionedScalar(dimLength, Zero), "fixedValue");
        T == (mesh_.C() & slope);
        T.correctBoundaryConditions();

        const symmTensor shape(1, 2, 3, 4, 5, 6);
        const symmTensorField tensorError(
            ddx(T * shape)().primitiveField() - slope.x() * shape);

        scalarField allCells(returnReduce(T.size(), sumOp<label>()), scalar(0));
        std::copy(
            T.begin(), T.end(),
            allCells.begin() + globalIndex(T.size()).toGlobal(0));
        reduce(
            allCells, [](const scalarField& a, const scalarField& b)
            { return scalarField(a + b); });
        Info << "tensor error " << gMax(mag(tensorError)()) << nl
             << "rows error " << gMax(mag(fromRows(T, allCells) - slope)())
             << endl;
        return true;
    }
};

defineTypeNameAndDebug(useOperator, 0);
addToRunTimeSelectionTable(functionObject, useOperator, dictionary);

} // namespace
