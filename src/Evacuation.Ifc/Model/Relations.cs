namespace Evacuation.Ifc;

/// <summary>Links a model's elements to their storeys, parents, openings, types and properties.</summary>
internal sealed class Relations(
    StepFile file,
    Dictionary<Record, IfcElement> elements,
    Dictionary<Record, IfcStorey> storeys
)
{
    // The two sides of every kind of relation.
    private const int First = 4;
    private const int Second = 5;

    /// <exception cref="IfcException">An element is a part of itself.</exception>
    public void Link()
    {
        foreach (var (whole, part) in Pairs("IFCRELAGGREGATES", one: First, many: Second))
        {
            part.Storey ??= storeys.GetValueOrDefault(whole);
            if (elements.GetValueOrDefault(whole) is { Class: not (ElementClass.Site or ElementClass.Space) } parent)
            {
                part.Parent = parent;
                parent.HasParts = true;
            }
        }

        foreach (var (container, element) in Pairs("IFCRELCONTAINEDINSPATIALSTRUCTURE", one: Second, many: First))
            element.Storey ??= storeys.GetValueOrDefault(container) ?? elements.GetValueOrDefault(container)?.Storey;
        foreach (var (type, element) in Pairs("IFCRELDEFINESBYTYPE", one: Second, many: First))
            element.TypeObject = type;
        foreach (var (set, element) in Pairs("IFCRELDEFINESBYPROPERTIES", one: Second, many: First))
            element.PropertySets.Add(set);

        LinkHosts("IFCRELVOIDSELEMENT", host => host.Openings);
        LinkHosts("IFCRELFILLSELEMENT", opening => opening.Fillings);
        foreach (var (record, element) in elements)
            Inherit(record, element);
    }

    private static void Inherit(Record record, IfcElement element)
    {
        int depth = 0;
        for (IfcElement? parent = element.Parent; parent is not null; parent = parent.Parent)
        {
            if (++depth > IfcLimits.DeepestNesting)
                throw IfcException.Damaged($"{record} is a part of something that is a part of itself.");
            element.Storey ??= parent.Storey;
        }
    }

    private void LinkHosts(string type, Func<IfcElement, List<IfcElement>> guestsOf)
    {
        foreach (var (record, guest) in Pairs(type, one: First, many: Second))
        {
            if (!elements.TryGetValue(record, out IfcElement? host))
                continue;
            guest.Host = host;
            guestsOf(host).Add(guest);
        }
    }

    /// <summary>For each relation of a type, the record on one side with each of the elements on the other.</summary>
    private IEnumerable<(Record One, IfcElement Element)> Pairs(string type, int one, int many) =>
        from relation in file.OfType(type)
        let records = relation[one].Records
        from member in relation[many].Records
        where elements.ContainsKey(member)
        from record in records
        select (record, elements[member]);
}
