// SPDX-License-Identifier: GPL-3.0-or-later
//
// A gradient scheme as an object, for use in other code: see docs/extending.md.
// This header is installed, and later releases keep what it declares.

#pragma once

#include "cellRule.H"
#include "foamCompatibility.H"

#include <array>
#include <memory>
#include <vector>

namespace Foam::taylorGauss
{

struct schemeOptions;

//- It adds  coefficient * transform(transform, value)  to a gradient
struct gradTerm
{
    //- The value is that of this cell, in the numbering of globalIndex, if the
    //  patch is -1
    label cell;

    //- Otherwise it is that of a boundary face, on the rank that has the cell.
    //  On a coupled patch, that means its patchNeighbourField().
    label patch;
    label face;

    //- A rotation or a reflection. Where a condition couples the components of
    //  a vector, it can be any tensor, and one value has several terms.
    tensor transform;

    vector coefficient;
};

//- A cell's gradient is the constant plus the terms, which include its own
//  value
template<class Type>
struct gradRow
{
    std::vector<gradTerm> terms;
    gradientOf<Type> constant;
};

//- For fields of any type. Each function is collective, and uses the values and
//  conditions that the field has when it is called. The first call sets up
//  coefficients, which stay on the mesh and follow its changes.
template<class Type>
class gradOperator
{
    std::shared_ptr<const schemeOptions> options_;
    const volField<Type>& field_;

public:
    //- From an entry such as "taylorGauss 2 exclude walls". It is a fatal error
    //  if that is no member of the family, or has a limiter or a Gauss sum.
    gradOperator(const std::string& entry, const volField<Type>& field);

    //- Write each cell's gradient to the caller's storage
    void fill(UList<gradientOf<Type>>& result) const;

    //- The gradient of a scalar or a vector, as fvc::grad gives it
    template<class Same = Type>
    tmp<volField<gradientOf<Same>>> grad() const;

    //- The derivatives in x, y and z. Each is one part of a higher tensor, so
    //  their patches cannot evaluate themselves in a symmetry plane or
    //  rotation.
    std::array<tmp<volField<Type>>, 3> partials() const;

    //- The rows of some cells of this rank. They hold until the mesh or the
    //  field's conditions change.
    std::vector<gradRow<Type>> rows(const labelUList& cells) const;

    //- How each cell's gradient is found
    List<cellRule> rules() const;

    //- Free the coefficients. The next call sets them up again.
    void release() const;
};

//- At the end of its life, frees all that this library set up on a mesh during
//  it
class setUpScope
{
    const fvMesh& mesh_;
    const std::uint64_t start_;

public:
    explicit setUpScope(const fvMesh& mesh);
    setUpScope(const setUpScope&) = delete;
    void operator=(const setUpScope&) = delete;
    ~setUpScope();
};

//- While one lives, a point stencil solves its rows a few at a time in each
//  call, and keeps none. That saves some 2 kB for each tetrahedron.
struct singleUseScope
{
    singleUseScope();
    singleUseScope(const singleUseScope&) = delete;
    void operator=(const singleUseScope&) = delete;
    ~singleUseScope();
};

//- An entry, cut round the member of the family that it holds
struct entryParts
{
    //- Limiters and Gauss sums; the whole entry if it holds no member
    std::string before;

    //- With its defaults written out, so two spellings give the same text
    std::string member;

    std::string after;
};

entryParts splitEntry(const std::string& entry, const fvMesh& mesh);

//- For each cell, the projector on the directions that the mesh resolves there:
//  all but those across empty and wedge patches. Collective.
tensorField resolvedDirections(const fvMesh& mesh);

} // namespace Foam::taylorGauss
