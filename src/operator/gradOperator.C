// SPDX-License-Identifier: GPL-3.0-or-later

#include "gradOperator.H"

#include "assembledOperator.H"
#include "boundaryGradient.H"
#include "rowTerms.H"

namespace Foam::taylorGauss
{

namespace
{

std::shared_ptr<const schemeOptions>
optionsOf(const std::string& text, const fvMesh& mesh)
{
    ITstream entry = streamOf(text);
    if (entry.empty() || !entry[0].isWord() ||
        !findScheme(entry[0].wordToken()))
    {
        failAt(
            entry, "Cannot make a gradOperator from '" + text +
                       "'. It takes one of " + schemeNames() +
                       ", with its options.");
    }
    seek(entry, 1);
    return std::make_shared<schemeOptions>(schemeOptions::from(entry, mesh));
}

} // namespace

template<class Type>
gradOperator<Type>::gradOperator(
    const std::string& entry, const volField<Type>& field)
    : options_(optionsOf(entry, field.mesh())),
      field_(field)
{
}

template<class Type>
void gradOperator<Type>::fill(UList<gradientOf<Type>>& result) const
{
    if (result.size() != field_.size())
    {
        FatalErrorInFunction << "The storage for the gradient of "
                             << field_.name() << " has " << result.size()
                             << " items, but the mesh has " << field_.size()
                             << " cells." << exit(FatalError);
    }
    assembledOperator<Type>(*options_, field_).apply(result.data());
}

template<class Type>
template<class Same>
tmp<volField<gradientOf<Same>>> gradOperator<Type>::grad() const
{
    return gradientField(*options_, field_, "grad(" + field_.name() + ')');
}

template<class Type>
std::array<tmp<volField<Type>>, 3> gradOperator<Type>::partials() const
{
    const assembledOperator<Type> op(*options_, field_);
    List<gradientOf<Type>> gradient(field_.size());
    op.apply(gradient.data());
    return partialFields(field_, op.placed, gradient);
}

template<class Type>
std::vector<gradRow<Type>>
gradOperator<Type>::rows(const labelUList& cells) const
{
    return listRows(assembledOperator<Type>(*options_, field_), cells);
}

template<class Type>
List<cellRule> gradOperator<Type>::rules() const
{
    const assembledOperator<Type> op(*options_, field_);
    op.forEachWidePart([](const auto&) {});
    return op.rules();
}

template<class Type>
void gradOperator<Type>::release() const
{
    operatorRows::release(*options_, field_.mesh());
}

INSTANTIATE_CLASS(gradOperator);
template tmp<volVectorField> gradOperator<scalar>::grad<scalar>() const;
template tmp<volTensorField> gradOperator<vector>::grad<vector>() const;

setUpScope::setUpScope(const fvMesh& mesh)
    : mesh_(mesh),
      start_(meshCache::nMade())
{
}

setUpScope::~setUpScope()
{
    meshCache::of(mesh_).eraseIf([this](const meshCache::item& item)
                                 { return item.serial > start_; });
}

singleUseScope::singleUseScope()
{
    ++schemeOptions::nSingleUses;
}

singleUseScope::~singleUseScope()
{
    --schemeOptions::nSingleUses;
}

entryParts splitEntry(const std::string& entry, const fvMesh& mesh)
{
    ITstream tokens = streamOf(entry);
    forAll(tokens, i)
    {
        if (tokens[i].isWord() && findScheme(tokens[i].wordToken()))
        {
            seek(tokens, i + 1);
            const schemeOptions options = schemeOptions::from(tokens, mesh);
            const label end = tokens.tokenIndex();
            return {
                textOf(SubList<token>(tokens, i)),
                options.weightsText() + options.placementText(mesh),
                textOf(SubList<token>(tokens, tokens.size() - end, end))};
        }
    }
    return {textOf(tokens), "", ""};
}

tensorField resolvedDirections(const fvMesh& mesh)
{
    const solvedDirections& directions = meshGeometry::of(mesh).directions();
    tensorField result(mesh.nCells());
    forAll(result, celli)
    {
        result[celli] = directions[celli].resolved.projector;
    }
    return result;
}

} // namespace Foam::taylorGauss
