// SPDX-License-Identifier: GPL-3.0-or-later
//
// One scheme's coefficients on one mesh, solved on first use. It outlives a
// change of geometry so that the memory is refilled: fresh pages would cost as
// much as the arithmetic.

#pragma once

#include "blockCoefficients.H"

#include <map>

namespace Foam::taylorGauss
{

class coefficientSet : public addressingCache<coefficientSet>
{
    const rowRule rule_;
    mutable std::multimap<const rowBlock*, blockCoefficients> solved_;
    mutable std::map<std::string, std::uint64_t> geometryOfEntry_;

public:
    TypeNameNoDebug("taylorGauss:coefficients");

    //- From text that holds every parameter of the rule and the stencil
    static word nameFor(std::string parameters)
    {
        std::replace(parameters.begin(), parameters.end(), ' ', ':');
        return typeName + ':' + word(std::move(parameters), false);
    }

    //- For MeshObject::New
    coefficientSet(const word& name, const fvMesh& mesh, const rowRule& rule)
        : addressingCache<coefficientSet>(name, mesh),
          rule_(rule)
    {
    }

    //- Up to date for the locator's geometry, roles and value fractions
    const blockCoefficients&
    of(const std::shared_ptr<const rowBlock>& block,
       const boundaryLocator& locator) const;

    //- Free the coefficients of blocks that no stencil has any more
    void dropUnused() const;

    //- True only the first time that it is asked about an fvSchemes entry on
    //  this geometry
    bool isNewTo(const std::string& entry, const meshGeometry& geometry) const
    {
        return std::exchange(geometryOfEntry_[entry], geometry.version()) !=
               geometry.version();
    }
};

} // namespace Foam::taylorGauss
