/** Each line starts with its own break, because some engines drop one that stands before a tag. */
const service = ({ name, prefix, host, port, aliases, level, path }) => `
[service.${name}]
env_prefix = ${prefix}
listen = ${host}:${port}
aliases = ${aliases}
log_level = ${level}
data_dir = /var/lib/${path}
restart = on-failure`;

export const config = {
  summary: 'A text config of 40 services, with `replace`, `upcase`, `join` and `default`',
  format: 'ini',
  sets: 32,
  seed: 4680246,
  make: (g) => ({
    cluster: g.word(),
    services: g.list(40, () => ({
      name: g.list(g.int(1, 3), g.word).join('-'),
      host: `${g.word()}.${g.word()}.internal`,
      port: g.next() < 0.6 ? g.int(1024, 65535) : undefined,
      aliases: g.list(g.int(1, 4), g.word),
      level: g.next() < 0.3 ? g.pick(['debug', 'warn']) : undefined,
    })),
  }),
  classic: `# Cluster {\\cluster | upcase}\\for \\in s services {${service({
    name: '{\\s.name}',
    prefix: '{\\s.name | replace "-" "_" | upcase}',
    host: '{\\s.host}',
    port: '{\\s.port | default 8080}',
    aliases: '{\\s.aliases | join ", "}',
    level: '{\\s.level | default "info"}',
    path: '{\\s.host | replace "." "/"}',
  })}}`,
  modern: `# Cluster {\\cluster | upcase}\\for s in services {${service({
    name: '\\s.name',
    prefix: '\\s.name | replace "-" "_" | upcase',
    host: '{\\s.host}',
    port: '\\s.port | default 8080',
    aliases: '\\s.aliases | join ", "',
    level: '\\s.level | default "info"',
    path: '\\s.host | replace "." "/"',
  })}}`,
  peer: ({ page, raw, loop }) =>
    page(
      ['cluster', 'services'],
      `# Cluster ${raw('cluster.toUpperCase()')}${loop(
        'services',
        service({
          name: raw('s.name'),
          prefix: raw("s.name.replaceAll('-', '_').toUpperCase()"),
          host: raw('s.host'),
          port: raw('s.port || 8080'),
          aliases: raw("s.aliases.join(', ')"),
          level: raw("s.level || 'info'"),
          path: raw("s.host.replaceAll('.', '/')"),
        }),
        's',
      )}`,
    ),
};
