// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the face schemes add on the patches that are not coupled. Both go by the
// same rules:
//
// - They add nothing on an excluded patch, or where the condition counts on the
//   flux as it stands.
// - On a face with a far foot they add nothing, unless the value is fixed.
// - The entry's "boundary" option places the values, but it never changes a
//   flux that a condition prescribes.

#pragma once

#include "placement.H"

#include <functional>

namespace Foam::taylorGauss
{

template<class Type>
class boundaryCorrections
{
public:
    //- Gives a cell's gradient
    using gradients = std::function<gradientOf<Type>(label)>;

private:
    const volField<Type>& field_;
    const boundaryOption option_;
    const gradients gradientIn_;

    //- As the conditions alone have it
    const placement placed_;

    //- Set each value to term(face, gradient), where the rules allow it
    template<class Item, class Term>
    void forEachFace(label patchi, UList<Item>& values, Term term) const;

public:
    //- Collective
    boundaryCorrections(
        const volField<Type>& field,
        const placementOptions& options,
        gradients gradientIn);

    // Each function fills in a patch's values, which come as zeros

    //- What takes each value to the face centre
    void ofValues(label patchi, UList<Type>& values) const;

    //- What snGrad() lacks, as it takes each value to sit at the foot. Nothing
    //  on a wall that two sides share.
    void ofSnGrad(label patchi, UList<Type>& values) const;

    //- For a wall that two sides share: the part of each cell's gradient that
    //  lies in the face
    void alongWall(label patchi, UList<gradientOf<Type>>& values) const;
};

} // namespace Foam::taylorGauss
