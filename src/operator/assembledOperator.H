// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sparse operator of one entry, for one field at one call. It joins the
// stencil, the fit and the kernel. gradOperator is its public face.

#pragma once

#include "blockCoefficients.H"
#include "schemeOptions.H"
#include "stencil.H"

namespace Foam::taylorGauss
{

//- The part that does not depend on the field's type or values
struct operatorRows
{
    struct part
    {
        const rowBlock& block;
        const blockCoefficients& coefficients;
        rowPlaces places;
    };

    const schemeOptions& options;
    placement placed;
    const meshGeometry& geometry = placed.geometry;
    const stencil& samples;

    //- Null if all cells of all ranks use face rows
    const nodeSamples* nodes;

    //- The blocks of each kind of row. forEachWidePart has all of the last.
    std::vector<part> faceParts, nodalParts, wideParts;

    //- How the wide rows of a passing stencil were solved
    mutable solveReport passed;

    //- Sets up whatever is not cached. Collective.
    operatorRows(const schemeOptions& entry, placement&& where);

    //- Visit the wide rows. A passing stencil's are solved on the way.
    //  Collective.
    void forEachWidePart(const std::function<void(const part&)>& visit) const;

    //- How the rows of one of the three kinds were solved
    solveReport reportOf(const std::vector<part>& parts) const;

    //- How each cell's gradient is found
    List<cellRule> rules() const;

    //- Append the ghosts' values to those of the boundary slots. Collective.
    template<class Type, class CellValue>
    void appendGhosts(List<Type>& values, CellValue valueOfCell) const
    {
        if (nodes)
        {
            nodes->ghosts.appendTo(values, valueOfCell);
        }
    }

    //- Free the coefficients of an entry.
    static void release(const schemeOptions& entry, const fvMesh& mesh);
};

template<class Type>
class assembledOperator : public operatorRows
{
public:
    const volField<Type>& field;

    //- The values of the samples that are not cells of this rank, by slot
    List<Type> fetched;

    //- Collective
    assembledOperator(const schemeOptions& entry, const volField<Type>& values);

    //- Write the gradients of one part's rows, given the values that they start
    //  from.
    void
    apply(const part& rows, const Type* own, gradientOf<Type>* result) const;

    //- Write the gradients that come from nodes and from wide rows.
    void applyBeyondFaces(gradientOf<Type>* result) const;

    //- Write the gradients of all cells.
    void apply(gradientOf<Type>* result) const;
};

//- A new field with the gradient of a scalar or a vector. Collective.
template<class Type>
tmp<volField<gradientOf<Type>>> gradientField(
    const schemeOptions& options,
    const volField<Type>& field,
    const word& name);

} // namespace Foam::taylorGauss
