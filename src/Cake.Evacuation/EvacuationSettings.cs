using System.Globalization;
using Cake.Core.IO;

namespace Cake.Evacuation;

/// <summary>
/// Where to write, how to plan and when to fail the build. Relative paths start at Cake's working directory.
/// </summary>
public sealed class EvacuationSettings
{
    /// <summary>
    /// The folder for the results, which mirrors the drawings' tree. By default they go beside each drawing.
    /// </summary>
    public DirectoryPath? OutputDirectory { get; set; }

    /// <summary>
    /// Whether to plan even the drawings whose results are up to date, and replace files that are not ours.
    /// </summary>
    public bool Force { get; set; }

    /// <summary>The part of a batch to plan, such as <c>2/4</c> for the second of four. By default all of it.</summary>
    public string? Shard { get; set; }

    /// <summary>The most drawings to plan at once. By default one for each core.</summary>
    public int? Jobs { get; set; }

    /// <summary>
    /// No drawing is started that would take the batch past this. By default half of the machine's memory.
    /// </summary>
    public int? MemoryMegabytes { get; set; }

    /// <summary>Whether a finding that is a warning fails the build, as <c>--strict</c> does.</summary>
    public bool FailOnWarnings { get; set; }

    /// <summary>
    /// Fails the build if a drawing takes more movement time than this. It needs the setting <c>occupancy</c>,
    /// <c>people</c> or <c>rooms</c>.
    /// </summary>
    public TimeSpan? MaxEvacuationTime { get; set; }

    /// <summary>For <c>PlanBuilding</c>: what its files are called after. By default its first input.</summary>
    public string? BuildingName { get; set; }

    /// <summary>For <c>PlanBuilding</c>: metres from floor to floor, where no elevation is given.</summary>
    public double? StoreyHeight { get; set; }

    internal List<KeyValuePair<string, string>> Options { get; } = [];

    /// <summary>
    /// Adds a setting of <c>evac plan</c>. It replaces that setting from the drawings' settings files.
    /// </summary>
    /// <example><code>new EvacuationSettings().With("cell", 0.25).With("walls", "A-WALL*").With("walls",
    /// "S-COLS")</code></example>
    /// <param name="name">The option's name. Give it again for a setting that repeats.</param>
    /// <param name="value">Text as on the command line, a number, true or false, or a path.</param>
    /// <returns>The same settings.</returns>
    public EvacuationSettings With(string name, object value)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(value);
        Options.Add(
            KeyValuePair.Create(name.TrimStart('-'), Convert.ToString(value, CultureInfo.InvariantCulture) ?? "")
        );
        return this;
    }
}
