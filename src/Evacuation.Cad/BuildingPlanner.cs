using Evacuation.Cad.Settings;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad;

/// <summary>
/// Plans the evacuation of a building whose storeys are joined by stairs. It is safe to call from several threads.
/// </summary>
public static class BuildingPlanner
{
    /// <summary>Stacks the storeys, and makes one plan for all of them. It writes nothing.</summary>
    /// <param name="paths">
    /// One IFC model or <c>NAME.elements.geojson</c>; DXF files from the lowest storey up, in which a typical floor may
    /// be named more than once; one that holds all the storeys over their titles; or one <c>NAME.building.ini</c>.
    /// </param>
    /// <param name="options">What the files do not say.</param>
    /// <param name="progress">Told now and then how the search stands.</param>
    /// <param name="cancellation">
    /// During the search it ends the search, and the best plan so far is returned. Before that it throws.
    /// </param>
    /// <exception cref="BadInputException">The building cannot be read or planned. The message says what to
    /// do.</exception>
    public static BuildingPlan Plan(
        IEnumerable<string> paths,
        BuildingOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(paths);
        options ??= new BuildingOptions();
        var input = new BuildingInput([.. paths], GivenSettings.ByName(options.Settings))
        {
            Name = options.Name,
            StoreyHeight = options.StoreyHeight,
        };
        StackedBuilding building = BuildingPipeline.Understand(input, cancellation);
        return new BuildingPlan(BuildingPipeline.Plan(building, progress, cancellation));
    }
}
