// SPDX-License-Identifier: GPL-3.0-or-later
//
// One scheme's coefficients on one mesh geometry, solved on first use.

#pragma once

#include "blockCoefficients.H"

#include <set>

namespace Foam::taylorGauss
{

class coefficientSet : public geometryCache<coefficientSet>
{
    const rowRule rule_;
    mutable std::multimap<const rowBlock*, blockCoefficients> solved_;
    mutable std::set<std::string> entriesSeen_;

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
        : geometryCache<coefficientSet>(name, mesh),
          rule_(rule)
    {
    }

    //- Up to date for the locator's roles and value fractions
    const blockCoefficients&
    of(const std::shared_ptr<const rowBlock>& block,
       const sampleLocator& locator) const;

    //- True only the first time that it is asked about an fvSchemes entry
    bool isNewTo(const std::string& entry) const
    {
        return entriesSeen_.insert(entry).second;
    }
};

} // namespace Foam::taylorGauss
