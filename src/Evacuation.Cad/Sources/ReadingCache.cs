using System.Collections.Concurrent;
using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Cad.Sources.GeoJson;

namespace Evacuation.Cad.Sources;

/// <summary>
/// Keeps what has been read, so that a change of exits, people or rules repeats no reading. It does not notice a file
/// that changes: make a new one then. Different files may be read side by side.
/// </summary>
internal sealed class ReadingCache
{
    /// <summary>The settings of reading that count only once there are elements.</summary>
    private static readonly string[] OfModelling = ["add-exit", "exits", "cell"];

    private static readonly string[] OfElements =
    [
        .. KnownSettings.OfReading.Select(setting => setting.Name).Except(OfModelling),
    ];

    private readonly ConcurrentDictionary<string, DxfFile> files = [];
    private ConcurrentDictionary<(string Path, string Key), object> recent = [];
    private ConcurrentDictionary<(string Path, string Key), object> earlier = [];

    /// <summary>The external references that have been loaded.</summary>
    public IEnumerable<string> XrefPaths => files.Values.SelectMany(file => file.XrefPaths);

    /// <summary>It is the same for all settings that give a file the same elements.</summary>
    public static string KeyOf(GivenSettings? given) => given?.Only(OfElements).ToString() ?? "";

    /// <param name="path">A DXF file, or a file of elements without storeys.</param>
    /// <param name="given">What the settings were made from.</param>
    /// <param name="settings">Those to read it with.</param>
    /// <exception cref="BadInputException">It cannot be read, or a setting is wrong.</exception>
    public Outcome<Source> Drawing(string path, GivenSettings given, PlanSettings settings)
    {
        SettingRules.Check(settings);
        return Get(path, KeyOf(given), Read);

        Outcome<Source> Read() =>
            ElementsName.IsGeoJson(path)
                ? ElementsFloor.Read(ElementsFile.Open(path), settings)
                : DrawingReader.Recognise(files.GetOrAdd(path, DxfFile.Open), settings);
    }

    public T Get<T>(string path, string key, Func<T> read)
        where T : class => (T)recent.GetOrAdd((path, key), both => earlier.GetValueOrDefault(both) ?? read());

    /// <summary>Forgets all that has not been asked for since this was last called.</summary>
    public void Tidy()
    {
        earlier = recent;
        recent = [];
    }
}
