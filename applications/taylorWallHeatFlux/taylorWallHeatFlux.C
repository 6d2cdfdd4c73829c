// SPDX-License-Identifier: GPL-3.0-or-later
//
// wallHeatFlux, with the flux that the solver's equation has, and with the
// walls' temperatures at the face centres.
//
// It holds a stock wallHeatFlux, so its keys and its output are those of the
// OpenFOAM in use. That object subtracts a radiative flux, from the field that
// its entry "qr" names. It is given a field that also holds what it would miss.

#include "addToRunTimeSelectionTable.H"
#include "fieldGradient.H"
#include "functionObjectPlatform.H"
#include "fvMeshFunctionObject.H"
#include "sharedWalls.H"
#include "solverHeatFlux.H"
#include "wallFvPatch.H"
#include "wordReList.H"

namespace Foam::taylorGauss
{

class taylorWallHeatFlux : public functionObjects::fvMeshFunctionObject
{
    word radiationName_;
    word temperatureName_;
    labelList walls_;

    //- The radiative flux, less what the stock object misses
    volScalarField subtracted_;

    autoPtr<functionObject> stock_;

    word outputName() const
    {
        return prefixed(
            *this, IOobject::groupName(
                       "wallTemperature", IOobject::group(temperatureName_)));
    }

    //- Take up our settings, and return those of the stock object
    dictionary settingsFrom(const dictionary& dict)
    {
        radiationName_ = dict.lookupOrDefault<word>("qr", "qr");
        temperatureName_ = IOobject::groupName(
            "T", dict.lookupOrDefault<word>("phase", word::null));

        const labelHashSet named = polyPatches(mesh_).patchSet(
            dict.lookupOrDefault<wordReList>("patches", {}));
        walls_.clear();
        for (const fvPatch& patch : mesh_.boundary())
        {
            if (isA<wallFvPatch>(patch) &&
                (named.empty() || named.found(patch.index())))
            {
                walls_.append(patch.index());
            }
        }

        dictionary settings(dict);
        settings.set("type", word("wallHeatFlux"));
        settings.set("libs", List<string>{"libfieldFunctionObjects.so"});
        settings.set("qr", subtracted_.name());
        return settings;
    }

    void findTemperatures()
    {
        const auto& T = mesh_.lookupObject<volScalarField>(temperatureName_);
        const fieldGradient<scalar> gradient(
            T, type(), gradientKeyOf(T, mesh_));
        const auto corrections = gradient.onBoundary();

        word name = outputName();
        auto result = volScalarField::New(
            name, mesh_, dimensionedScalar(T.dimensions(), Zero));
        for (const label patchi : walls_)
        {
            const fvPatch& wall = mesh_.boundary()[patchi];
            scalarField& values = result.ref().boundaryFieldRef()[patchi];
            corrections.ofValues(patchi, values);
            values += T.boundaryField()[patchi];

            if (const scalar area = gSum(wall.magSf()); log && area > 0)
            {
                const scalar least = gMin(values);
                const scalar most = gMax(values);
                const scalar mean = gSum(wall.magSf() * values) / area;
                Info << "    temperature min/max/average(" << wall.name()
                     << ") = " << least << ", " << most << ", " << mean << endl;
            }
        }
        store(name, result);
    }

public:
    TypeNameNoDebug("taylorWallHeatFlux");

    taylorWallHeatFlux(
        const word& name, const Time& time, const dictionary& dict)
        : fvMeshFunctionObject(name, time, dict),
          subtracted_(
              IOobject(typeName + ':' + name, timeNameOf(time), mesh_),
              mesh_,
              dimensionedScalar(dimMass / pow3(dimTime), Zero))
    {
        fvMeshFunctionObject::read(dict);
        stock_ = functionObject::New(name, time, settingsFrom(dict));
    }

    bool read(const dictionary& dict) override
    {
        return fvMeshFunctionObject::read(dict) &&
               stock_->read(settingsFrom(dict));
    }

    //- openfoam.org asks which fields to load. The solver has loaded ours.
    virtual wordList fields() const { return {}; }

    bool execute() override
    {
        const auto* radiation = registeredField<scalar>(mesh_, radiationName_);
        forAll(mesh_.boundary(), patchi)
        {
            scalarField& values = subtracted_.boundaryFieldRef()[patchi];
            values = 0;
            if (radiation)
            {
                values = radiation->boundaryField()[patchi];
            }
        }
        subtractMissedHeatFlux(subtracted_);
        const bool isDone = stock_->execute();
        findTemperatures();
        return isDone;
    }

    bool write() override
    {
        const auto* temperatures = registeredField<scalar>(mesh_, outputName());
        return stock_->write() && (!temperatures || temperatures->write());
    }
};

defineTypeName(taylorWallHeatFlux);
addToRunTimeSelectionTable(functionObject, taylorWallHeatFlux, dictionary);

} // namespace Foam::taylorGauss
