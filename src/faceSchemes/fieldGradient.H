// SPDX-License-Identifier: GPL-3.0-or-later
//
// The gradient that gradSchemes gives a field of any type, and what the face
// schemes do with it.

#pragma once

#include "boundaryCorrections.H"
#include "surfaceFields.H"

#include <array>

namespace Foam::taylorGauss
{

template<class Type>
class fieldGradient
{
    //- For a scalar or a vector, the gradient as a field
    std::shared_ptr<const tmp<
        volField<gradientOf<std::conditional_t<isWhole<Type>, Type, scalar>>>>>
        whole_;

    //- For a tensor, the cells' gradients, and the three derivatives as fields
    List<gradientOf<Type>> ofTensor_;
    std::array<tmp<volField<Type>>, 3> partials_;

    const gradientOf<Type>* cells_;
    const volField<Type>& field_;

    //- The entry's "boundary" and "exclude"
    placementOptions options_;

public:
    //- The scheme's name is for messages. The key in gradSchemes is the field's
    //  own, unless one is given. So is the name under which OpenFOAM may cache
    //  the gradient. Collective.
    fieldGradient(
        const volField<Type>& field,
        const word& scheme,
        const word& key = word::null,
        const word& cachedAs = word::null);

    const gradientOf<Type>& operator[](const label celli) const
    {
        return cells_[celli];
    }

    //- The gradients across a coupled patch. Collective.
    List<gradientOf<Type>> across(const fvPatch& patch) const;

    const volField<Type>& field() const { return field_; }
    const placementOptions& options() const { return options_; }

    //- The gradient as a field. Only for a scalar or a vector.
    const auto& whole() const { return *whole_; }

    //- On inner and coupled faces, a vector times the linearly interpolated
    //  gradient. Zero on the others. Collective.
    tmp<surfaceField<Type>>
    times(const surfaceVectorField& vectors, const word& name) const;

    //- What takes linearly interpolated values to the face centres, on all
    //  faces. Collective.
    tmp<surfaceField<Type>> toFaceCentres() const;

    //- On inner and coupled faces, the change from the upwind cell's centre to
    //  the face's. With no flux that is the neighbour, as in linearUpwind.
    //  Collective.
    tmp<surfaceField<Type>> fromUpwind(const surfaceScalarField& flux) const;

    //- The terms on the other faces. It refers to this object. Collective.
    boundaryCorrections<Type> onBoundary() const
    {
        return {
            field_, options_,
            [this](const label celli) { return (*this)[celli]; }};
    }
};

} // namespace Foam::taylorGauss
