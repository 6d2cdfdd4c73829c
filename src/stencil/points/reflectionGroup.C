// SPDX-License-Identifier: GPL-3.0-or-later

#include "reflectionGroup.H"

#include "mathematicalConstants.H"

namespace Foam::taylorGauss
{

namespace
{

//- In radians
constexpr scalar angleTolerance = 1e-4;

DynamicList<vector> distinctPlanes(const UList<vector>& normals)
{
    DynamicList<vector> planes;
    for (const vector& normal : normals)
    {
        vector* same = std::find_if(
            planes.begin(), planes.end(), [&](const vector& sum)
            { return mag(normalised(sum) - normal) < angleTolerance; });
        if (same == planes.end())
        {
            planes.append(normal);
        }
        else
        {
            *same += normal;
        }
    }
    return planes;
}

//- True if the planes meet at a half turn over a whole number
bool tiles(const vector& a, const vector& b)
{
    using constant::mathematical::pi;

    const scalar angle = atan2(mag(a ^ b), -(a & b));
    const scalar parts = std::round(pi / max(angle, pi / 360));
    return parts > 1 && mag(parts * angle - pi) < 4 * angleTolerance;
}

} // namespace

DynamicList<tensor> reflectionGroup(const UList<vector>& normals)
{
    DynamicList<tensor> group(1, tensor::I);
    const DynamicList<vector> planes = distinctPlanes(normals);

    // More than three planes at a point make endless images, even if each pair
    // tiles. So can three, by the tolerance; otherwise they make at most this
    // many.
    constexpr label mostImages = 4 * 360;
    bool isTiled = planes.size() <= 3;
    for (label i = 1; isTiled && i < planes.size(); ++i)
    {
        isTiled = std::all_of(
            planes.begin(), planes.begin() + i,
            [&](const vector& other) { return tiles(planes[i], other); });
    }

    // The list grows as it is read
    for (label i = 0; isTiled && i < group.size(); ++i)
    {
        for (const vector& normal : planes)
        {
            const tensor product = reflectionIn(normal) & group[i];
            if (std::none_of(
                    group.begin(), group.end(), [&](const tensor& t)
                    { return isSameTransform(t, product); }))
            {
                group.append(product);
            }
        }
        isTiled = group.size() <= mostImages;
    }
    group.resize(isTiled ? group.size() : 1);
    return group;
}

} // namespace Foam::taylorGauss
