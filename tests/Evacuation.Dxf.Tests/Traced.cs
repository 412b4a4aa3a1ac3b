namespace Evacuation.Dxf.Tests;

internal static class Traced
{
    /// <summary>The traces of everything that a file shows.</summary>
    public static List<Trace> Of(byte[] bytes, double tolerance = 1e-4)
    {
        List<Trace> all = [];
        List<Trace> ofShape = [];
        foreach (Shape shape in Flattener.Flatten(DocumentReader.Read(bytes)).Shapes)
        {
            shape.Trace(tolerance, ofShape);
            all.AddRange(ofShape);
        }

        return all;
    }
}
