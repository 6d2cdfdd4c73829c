// SPDX-License-Identifier: GPL-3.0-or-later
//
// For the flux in a pressure equation: "linear", plus taylorLinear's correction
// of the velocity. HbyA jumps from cell to cell with the matrix's diagonal, so
// its own gradient is noise. The velocity's is smooth, and often cached.
//
// Usage: interpolationSchemes { flux(HbyA) taylorFlux [velocity]; }

#pragma once

#include "taylorLinear.H"

namespace Foam::taylorGauss
{

template<class Type>
class taylorFlux : public taylorLinear<Type>
{
    //- Empty if the entry names no velocity
    word velocity_;

public:
    TypeNameNoDebug("taylorFlux");

    taylorFlux(const fvMesh& mesh, Istream& entry);

    taylorFlux(const fvMesh& mesh, const surfaceScalarField&, Istream& entry)
        : taylorFlux(mesh, entry)
    {
    }

    tmp<surfaceField<Type>>
    correction(const volField<Type>& field) const override;
};

defineFaceSchemeName(taylorFlux);

} // namespace Foam::taylorGauss
