// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sparse operator of one entry, for one field at one call. It joins the
// stencil, the fit and the kernel. gradOperator is its public face.

#pragma once

#include "blockCoefficients.H"
#include "schemeOptions.H"

namespace Foam::taylorGauss
{

//- The part that does not depend on the field's type or values
struct operatorRows
{
    struct part
    {
        const rowBlock& block;
        const blockCoefficients& coefficients;

        //- As in boundaryLocator
        const farFeet* centred;
    };

    const meshGeometry& geometry;
    placement placed;
    const stencil& samples;
    std::vector<part> parts;

    //- Sets up whatever is not cached. Collective.
    operatorRows(
        const schemeOptions& options,
        const meshGeometry& meshShape,
        placement&& where);

    //- One for each cell
    List<cellRule> rules() const;

    //- Free what an entry has cached
    static void release(const schemeOptions& options, const fvMesh& mesh);
};

template<class Type>
struct assembledOperator : operatorRows
{
    const volField<Type>& field;

    //- The values of the samples that are not cells of this rank, by slot
    List<Type> fetched;

    //- Collective
    assembledOperator(
        const schemeOptions& options, const volField<Type>& values);

    //- Write the gradient of one part's cells
    void apply(const part& rows, gradientOf<Type>* result) const;

    //- Of all cells
    void apply(gradientOf<Type>* result) const;

private:
    assembledOperator(
        const schemeOptions& options,
        const volField<Type>& values,
        const meshGeometry& meshShape);
};

//- A new field with the gradient of a scalar or a vector. Collective.
template<class Type>
tmp<volField<gradientOf<Type>>> gradientField(
    const schemeOptions& options,
    const volField<Type>& field,
    const word& name);

} // namespace Foam::taylorGauss
