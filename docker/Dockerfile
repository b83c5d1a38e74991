FROM python:3.11-slim AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/hullbook \
    && /opt/hullbook/bin/pip install --no-cache-dir --constraint requirements.lock ".[s3]"

FROM python:3.11-slim
RUN useradd --uid 10001 --user-group --no-create-home --home-dir /data hullbook \
    && install --directory --owner hullbook --group hullbook --mode 0700 /data
COPY --from=build /opt/hullbook /opt/hullbook
ENV PATH=/opt/hullbook/bin:$PATH
ENV HULLBOOK_DATA_DIR=/data
USER 10001:10001
WORKDIR /data
VOLUME /data
EXPOSE 8000
ENTRYPOINT ["hullbook"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8000"]
