using Cake.Core;
using Cake.Core.Annotations;
using Cake.Core.IO;
using Evacuation.Cad;

namespace Cake.Evacuation;

/// <summary>
/// Plans evacuations from DXF drawings and IFC models, as <c>evac plan</c> and <c>evac building</c> do.
/// </summary>
[CakeAliasCategory("Evacuation")]
public static class EvacuationAliases
{
    /// <summary>Plans one drawing, unless its results are up to date.</summary>
    /// <example><code>
    /// var plan = PlanEvacuation("drawings/ground.dxf", new EvacuationSettings { OutputDirectory = "out",
    /// FailOnWarnings = true }); Information("Empty in {0} steps", plan.Steps);
    /// </code></example>
    /// <param name="context">The context.</param>
    /// <param name="drawing">The DXF file, IFC model or building file.</param>
    /// <param name="settings">Where to write, how to plan and when to fail.</param>
    /// <exception cref="CakeException">The drawing cannot be planned, or fails a check in the settings.</exception>
    [CakeMethodAlias]
    public static EvacuationResult PlanEvacuation(
        this ICakeContext context,
        FilePath drawing,
        EvacuationSettings? settings = null
    )
    {
        ArgumentNullException.ThrowIfNull(context);
        ArgumentNullException.ThrowIfNull(drawing);
        return new EvacuationRunner(context, settings ?? new EvacuationSettings()).PlanOne(drawing);
    }

    /// <summary>
    /// Plans in parallel the drawings whose results are out of date, and writes <c>summary.csv</c> and
    /// <c>index.html</c>.
    /// </summary>
    /// <example><code>
    /// PlanEvacuations("drawings/**/*.dxf", new EvacuationSettings { MaxEvacuationTime = TimeSpan.FromMinutes(2.5)
    /// }.With("occupancy", "office"));
    /// </code></example>
    /// <param name="context">The context.</param>
    /// <param name="drawings">A folder, or a glob with <c>*</c>, <c>?</c> and <c>**</c>.</param>
    /// <param name="settings">Where to write, how to plan and when to fail.</param>
    /// <returns>A result for each drawing, in the order of their paths.</returns>
    /// <exception cref="CakeException">
    /// A drawing cannot be planned, or fails a check in the settings. All the others are finished first.
    /// </exception>
    [CakeMethodAlias]
    public static IReadOnlyList<EvacuationResult> PlanEvacuations(
        this ICakeContext context,
        GlobPattern drawings,
        EvacuationSettings? settings = null
    )
    {
        ArgumentNullException.ThrowIfNull(context);
        ArgumentNullException.ThrowIfNull(drawings);
        return new EvacuationRunner(context, settings ?? new EvacuationSettings()).PlanAll(drawings);
    }

    /// <summary>Plans a building whose storeys are joined by stairs, and writes its files.</summary>
    /// <example><code>
    /// var plan = PlanBuilding(["ground.dxf", "typical.dxf", "typical.dxf"], new EvacuationSettings
    /// {
    ///     BuildingName = "tower",
    ///     OutputDirectory = "out",
    /// }.With("occupancy", "office"));
    /// Information("Empty in {0:0} s", plan.Time.Value);
    /// </code></example>
    /// <param name="context">The context.</param>
    /// <param name="drawings">
    /// One IFC model, DXF files from the lowest storey up, one that holds all the storeys, or one
    /// <c>NAME.building.ini</c>.
    /// </param>
    /// <param name="settings">Where to write, how to plan and when to fail.</param>
    /// <exception cref="CakeException">The building cannot be planned, or fails a check in the settings.</exception>
    [CakeMethodAlias]
    public static BuildingPlan PlanBuilding(
        this ICakeContext context,
        IEnumerable<FilePath> drawings,
        EvacuationSettings? settings = null
    )
    {
        ArgumentNullException.ThrowIfNull(context);
        ArgumentNullException.ThrowIfNull(drawings);
        return new EvacuationRunner(context, settings ?? new EvacuationSettings()).PlanBuilding(drawings);
    }

    /// <summary>
    /// Works out what to change in a floor or a building, and logs it. With an output directory it also writes the
    /// present plan's files, with the advice in its report.
    /// </summary>
    /// <example><code>
    /// var advice = AdviseEvacuation("ground.dxf", new EvacuationSettings().With("target-seconds", 150));
    /// Information(advice.Summary);
    /// </code></example>
    /// <param name="context">The context.</param>
    /// <param name="drawing">The DXF file, IFC model or building file.</param>
    /// <param name="settings">
    /// Where to write and how to plan. The present plan's warnings and time fail nothing.
    /// </param>
    /// <exception cref="CakeException">It cannot be planned.</exception>
    [CakeMethodAlias]
    public static Advice AdviseEvacuation(
        this ICakeContext context,
        FilePath drawing,
        EvacuationSettings? settings = null
    )
    {
        ArgumentNullException.ThrowIfNull(context);
        ArgumentNullException.ThrowIfNull(drawing);
        return new EvacuationRunner(context, settings ?? new EvacuationSettings()).Advise(drawing);
    }
}
