// SPDX-License-Identifier: GPL-3.0-or-later

#include "familyGrad.H"

using namespace Foam;
using namespace Foam::taylorGauss;

//- The face's unit normal, over the distance to the power q.
//  Usage: unitNormalGauss [q]
struct unitNormalWeights
{
    static constexpr scalar defaultExponent = 1;

    static vector weight(const faceSample& face, const scalar q)
    {
        return face.area / (mag(face.area) * power(mag(face.offset), q));
    }
};

const addScheme<unitNormalWeights> unitNormal("unitNormalGauss");
