using System.Globalization;
using Evacuation.Cad.Batches;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Tests.Batches;

/// <summary>The tool turns cultures off, but a host such as Cake or Revit runs the library in the user's own.</summary>
public class LocaleTests
{
    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void A_batch_writes_the_same_bytes_in_any_culture(string culture)
    {
        using var folder = new ScratchFolder();
        folder.Put("Zeichnungen für İzmir/平面 1.dxf", File.ReadAllBytes(RawDxf.Sample("office.dxf")));
        folder.Put(
            "Zeichnungen für İzmir/план.dxf",
            new Sketch { Origin = (-20.5, -10.25) }
                .Shell("partition")
                .Line("PARTITION", 6, 0, 6, 6)
                .Bytes()
        );
        folder.Put("Zeichnungen für İzmir/план.evac.ini", "UNITS = m\nZONE = 2.5\nWALLS = PARTITION");
        Plan("", "invariant");
        Plan(culture, "local");
        string[] files =
        [
            .. folder
                .Files.Where(file => file.StartsWith("invariant/", StringComparison.Ordinal))
                .Select(file => file["invariant/".Length..]),
        ];
        Assert.Superset(new HashSet<string> { "平面 1.evac.dxf", "план.evac.dxf", "summary.csv" }, files.ToHashSet());
        Assert.All(files, file =>
            Assert.Equal(File.ReadAllBytes(folder[$"invariant/{file}"]), File.ReadAllBytes(folder[$"local/{file}"]))
        );

        void Plan(string name, string output)
        {
            CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = new CultureInfo(name);
            var options = new BatchOptions(GivenSettings.ByName([])) { OutputFolder = folder[output] };
            new Batch([folder["Zeichnungen für İzmir"]], options).Run(result => Assert.Null(result.Fault));
        }
    }
}
