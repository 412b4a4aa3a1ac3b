using System.Buffers.Binary;
using System.Text;
using System.Text.RegularExpressions;
using Evacuation.Tests;
using static Evacuation.Tests.IfcRecords;

namespace Evacuation.Benchmarks.Models;

/// <summary>The sample clinic, spoilt in each of the ways that get a model refused.</summary>
internal static partial class RefusedModels
{
    /// <summary>Where the unpacked size is in an entry of a zip file's directory.</summary>
    private const int SizeField = 24;
    private const uint ThreeGigabytes = 3u << 30;
    private const int Doublings = 40;

    private static string Clinic => ClinicSample.Draw().Text();

    public static IEnumerable<(string Kind, byte[] Bytes)> All() =>
        [
            ("A model that is cut short", Ascii(Clinic[..(Clinic.Length / 2)])),
            ("A reference to nothing", Ascii(FirstWall().Replace(Clinic, "", count: 1))),
            ("A placement within itself", Ascii(OutermostPlacement().Replace(Clinic, "$1=IFCLOCALPLACEMENT($1"))),
            ("A mapped item within itself", WithWall(file => file.AddCircular(self => Mapped(Shape(self))))),
            ("Mapped items that double at each of 40 levels", WithWall(Doubled)),
            ("A zip file that says it unpacks to 3 GB", Overstated(ClinicSample.Draw().Zipped())),
            ("IFC as XML", Ascii("<?xml version=\"1.0\"?><ifcXML/>")),
            ("A model with no building", new ModelSketch().Bytes()),
        ];

    private static byte[] Ascii(string text) => Encoding.ASCII.GetBytes(text);

    private static byte[] WithWall(Func<StepWriter, StepId> item)
    {
        ModelSketch model = ClinicSample.Draw();
        model.Storeys[0].Element("IFCWALL").Shaped(item);
        return model.Bytes();
    }

    private static StepId Doubled(StepWriter file) =>
        Enumerable
            .Range(0, Doublings)
            .Aggregate(file.Add("IFCBLOCK", Axes(), 1.0, 1.0, 1.0), (inner, _) =>
                file.Add(Mapped(Shape(inner, inner)))
            );

    private static StepRecord Shape(params object[] items) =>
        SketchProject.Shape("Body", "MappedRepresentation", items);

    private static byte[] Overstated(byte[] zip)
    {
        int entry = zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8);
        BinaryPrimitives.WriteUInt32LittleEndian(zip.AsSpan(entry + SizeField), ThreeGigabytes);
        return zip;
    }

    [GeneratedRegex(@"#\d+=IFCWALL\(.*")]
    private static partial Regex FirstWall();

    [GeneratedRegex(@"(#\d+)=IFCLOCALPLACEMENT\(\$")]
    private static partial Regex OutermostPlacement();
}
